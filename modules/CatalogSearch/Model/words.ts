import { configValue } from '#framework/config';
import { sql, type Sql } from '#framework/db';
import { MAX_QUERY_LENGTH } from '../Api/Search';

/** Purged when the words of any product change. */
export const SEARCH_TAG = 'search';

/** The words that typos are corrected in, and to. */
export const CORRECTABLE = /^\p{L}{3,30}$/u;

/** PostgreSQL refuses very long words. */
const MAX_WORD_LENGTH = 100;

const STEMMERS: Readonly<Record<string, string>> = {
  ar: 'arabic',
  ca: 'catalan',
  da: 'danish',
  de: 'german',
  el: 'greek',
  en: 'english',
  es: 'spanish',
  eu: 'basque',
  fi: 'finnish',
  fr: 'french',
  ga: 'irish',
  hi: 'hindi',
  hu: 'hungarian',
  hy: 'armenian',
  id: 'indonesian',
  it: 'italian',
  lt: 'lithuanian',
  nb: 'norwegian',
  ne: 'nepali',
  nl: 'dutch',
  nn: 'norwegian',
  pt: 'portuguese',
  ro: 'romanian',
  ru: 'russian',
  sr: 'serbian',
  sv: 'swedish',
  ta: 'tamil',
  tr: 'turkish',
};

/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN: Readonly<Record<string, string>> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' };
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });

/** The name of PostgreSQL's text search configuration for the current store view. */
export function language(): string {
  return STEMMERS[(configValue('general/locale/code') ?? '').split('_')[0] ?? ''] ?? 'simple';
}

export function stemmer(): Sql {
  return sql`${language()}::regconfig`;
}

function withoutAccents(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return (
    text
      // Decomposing would turn a trademark sign into the letters "TM".
      .replace(/\p{S}/gu, ' ')
      .normalize('NFKD')
      .replace(/(?<=[\p{sc=Latin}\p{sc=Greek}])\p{M}+/gu, '')
      .normalize('NFC')
      .toLowerCase()
      .replace(/[ßæœøłđı]/g, (letter) => PLAIN[letter] ?? letter)
  );
}

/** In lower case, without accents or punctuation. Products and searches both pass through here. */
export function wordsOf(text: string): string[] {
  const plain = withoutAccents(text);
  const spaced = UNSPACED.test(plain)
    ? Array.from(segmenter.segment(plain), ({ segment }) => segment).join(' ')
    : plain;
  return (spaced.match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).filter((word) => word.length <= MAX_WORD_LENGTH);
}

/** A whole SKU as one lexeme, which no word can be mistaken for. */
export function skuLexeme(sku: string): string {
  return `'#${wordsOf(sku).join('').slice(0, MAX_WORD_LENGTH)}'`;
}

export function tidy(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return [...line].slice(0, MAX_QUERY_LENGTH).join('').trim();
}
