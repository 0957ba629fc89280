import { cachedValue } from '#framework/cache';
import { currentStore } from '#framework/context';
import { db, query, sql } from '#framework/db';
import { language, stemmer, wordsOf } from './words';

export const SYNONYM_TAG = 'search_synonyms';

/** A part of a search. A product must have its text or one of the alternatives. */
export interface Term {
  /** One word, or the words of a synonym. */
  text: string;
  alternatives: string[];
}

/** By word. A stop word stands for itself. */
async function stemsOf(words: readonly string[]): Promise<Map<string, string>> {
  const rows = await query<{ word: string; stem: string }>(sql`
    SELECT word, coalesce((tsvector_to_array(to_tsvector(${stemmer()}, word)))[1], word) AS stem
    FROM unnest(${words}::text[]) AS word`);
  return new Map(rows.map(({ word, stem }) => [word, stem]));
}

function keyOf(words: readonly string[], stems: ReadonlyMap<string, string>): string {
  return words.map((word) => stems.get(word)).join(' ');
}

/** By the stems of each phrase, all the phrases of the groups that it is in. */
const synonymsOf = cachedValue([SYNONYM_TAG], async (storeId: number, _language: string) => {
  const rows = await db().searchSynonymGroup.findMany({ where: { OR: [{ storeId }, { storeId: null }] } });
  const groups = rows.map(({ synonyms }) => synonyms.split(',').map(wordsOf));
  const stems = await stemsOf([...new Set(groups.flat(2))]);
  const byKey = new Map<string, string[]>();
  for (const group of groups) {
    const phrases = group.map((words) => words.join(' '));
    for (const key of group.map((words) => keyOf(words, stems))) {
      byKey.set(key, [...(byKey.get(key) ?? []), ...phrases]);
    }
  }
  return byKey;
});

/** Groups the words into terms. The longest phrase that has synonyms wins. */
export async function termsOf(words: readonly string[]): Promise<Term[]> {
  const synonyms = await synonymsOf(currentStore().id, language());
  if (synonyms.size === 0) return words.map((text) => ({ text, alternatives: [] }));

  const stems = await stemsOf(words);
  const terms: Term[] = [];
  for (let start = 0; start < words.length;) {
    let phrase = words.slice(start);
    while (phrase.length > 1 && !synonyms.has(keyOf(phrase, stems))) phrase = phrase.slice(0, -1);
    terms.push({ text: phrase.join(' '), alternatives: synonyms.get(keyOf(phrase, stems)) ?? [] });
    start += phrase.length;
  }
  return terms;
}
