import type { DirectiveParameters } from '../Api/Content';

export interface ParsedDirective {
  name: string;
  parameters: DirectiveParameters;
  /** Exactly as it was written. */
  source: string;
}

const DIRECTIVE = /\{\{([a-z]\w*)(\s(?:(?!\{\{|\}\}).)*)?\}\}/gs;
const PARAMETER = /(?<!\S)([\w.-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|(\S*))/gs;

/** A backslash before anything else is kept, so that a class name can be written either way. */
const ESCAPED = /\\([\\"'{}])/g;
const NEEDS_ESCAPE = /["{}]|\\(?=[\\"'{}]|$)/g;

function parseParameters(text: string): DirectiveParameters {
  const entries = [...text.matchAll(PARAMETER)].map(([, name, double, single, bare]) => [
    name,
    (double ?? single ?? bare ?? '').replace(ESCAPED, '$1'),
  ]);
  return Object.fromEntries(entries);
}

/** The text and the directives of some content, in order. Together they are the whole of it. */
export function parseContent(content: string): (string | ParsedDirective)[] {
  const parts: (string | ParsedDirective)[] = [];
  let position = 0;
  for (const { 0: source, 1: name = '', 2: parameters = '', index } of content.matchAll(DIRECTIVE)) {
    parts.push(content.slice(position, index), { name, parameters: parseParameters(parameters), source });
    position = index + source.length;
  }
  return [...parts, content.slice(position)].filter((part) => part !== '');
}

export function writeDirective(name: string, parameters: DirectiveParameters): string {
  const written = Object.entries(parameters).map(
    ([key, value]) => ` ${key}="${value.replace(NEEDS_ESCAPE, '\\$&')}"`,
  );
  return `{{${name}${written.join('')}}}`;
}
