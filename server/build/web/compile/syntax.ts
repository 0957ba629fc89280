import type { AnyNode, Node } from 'acorn';
import { full } from 'acorn-walk';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A file as the browser runs it. */
export interface Compiled {
  code: string;
  /** The ids that it asks for, as written. */
  imports: string[];
  /** Its string literals, among which are its phrases and its `${ }` templates. */
  strings: string[];
  /** False when merely loading the code has effects, so that it must load alone. */
  canBundle: boolean;
}

export function applyEdits(code: string, edits: readonly Edit[]): string {
  const lastFirst = edits.toSorted((first, second) => second.start - first.start);
  return lastFirst.reduce(
    (result, { start, end, text }) => result.slice(0, start) + text + result.slice(end),
    code,
  );
}

export function allNodes(root: Node): AnyNode[] {
  const nodes: AnyNode[] = [];
  full(root, (node) => nodes.push(node));
  return nodes;
}

export function stringOf(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

export function stringsIn(nodes: readonly AnyNode[]): string[] {
  const strings = nodes.flatMap((node) => {
    if (node.type === 'TemplateLiteral') return node.quasis.map((part) => part.value.cooked ?? '');
    return stringOf(node.type === 'Property' ? node.key : node) ?? [];
  });
  return [...new Set(strings)];
}
