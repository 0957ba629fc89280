import { distance } from 'fastest-levenshtein';
import type { SourcePosition, XmlNode } from './XmlNode';

/** A developer's mistake in a source file. Its message starts with the file and line. @api */
export class SourceError extends Error {
  override name = 'SourceError';
  readonly file: string;
  readonly line: number;

  constructor(
    position: SourcePosition,
    readonly problem: string,
  ) {
    super(`${position.file}:${position.line}: ${problem}`);
    this.file = position.file;
    this.line = position.line;
  }
}

/** The mistakes that a check finds or, if it trips over one, that one. */
export function collectMistakes(check: () => SourceError[]): SourceError[] {
  try {
    return check();
  } catch (error) {
    if (error instanceof SourceError) return [error];
    throw error;
  }
}

function editsBetween(name: string, other: string): number {
  const edits = distance(name.toLowerCase(), other.toLowerCase());
  return edits < Math.max(3, Math.ceil(name.length / 2)) ? edits : Infinity;
}

function lastPart(name: string): string {
  return name.replace(/^.*[\\/]/, '');
}

/** The sentence ` Did you mean "x"?` for the nearest candidate, or nothing when none is near. @api */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  let nearest: string | undefined;
  let shortest = Infinity;
  for (const candidate of candidates) {
    const edits = editsBetween(name, candidate);
    // Sharing a long namespace or folder does not make two names alike.
    if (edits < shortest && editsBetween(lastPart(name), lastPart(candidate)) < Infinity) {
      nearest = candidate;
      shortest = edits;
    }
  }
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}

/** @throws SourceError when the attribute is missing or empty. @api */
export function requiredAttribute(node: XmlNode, name: string): string {
  const value = node.attributes[name];
  if (!value) throw new SourceError(node, `<${node.tag}> needs the attribute "${name}".`);
  return value;
}
