import { decodeHTML } from 'entities';
import type { Compiled } from './syntax';

const LICENCE = /^\s*<!--(?!\s*\/?ko\b)[\s\S]*?-->/;
const QUOTED = [/(?<!\w)'((?:\\.|[^'\\])*)'/g, /(?:\$t\(|i18n:)\s*"((?:\\.|[^"\\])*)"/g];

/** The strings that bindings in this markup may translate. */
export function quotedStrings(markup: string): string[] {
  const text = decodeHTML(markup);
  const matches = QUOTED.flatMap((pattern) => [...text.matchAll(pattern)]);
  return matches.map(([, quoted = '']) => quoted.replace(/\\(.)/g, '$1'));
}

/** A Knockout template is a module whose value is its text. */
export function compileTemplate(id: string, source: string): Compiled {
  const text = source.replace(LICENCE, '').trim();
  return {
    code: `define(${JSON.stringify(id)},[],()=>${JSON.stringify(text)});`,
    imports: [],
    strings: quotedStrings(text),
    canBundle: true,
  };
}
