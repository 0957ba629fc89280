import type { SourcePosition, XmlNode } from '#framework/xml';

export type ElementKind = 'block' | 'container' | 'uiComponent';

/** Something that a layout file did to an element. */
export interface LayoutStep extends SourcePosition {
  action: 'added' | 'changed' | 'moved' | 'removed' | 'restored' | 'replaced';
}

/** One element of a merged layout. It is shared between requests, so nothing changes it after the merge. */
export interface LayoutNode {
  name: string;
  kind: ElementKind;
  /** Its name within its parent. */
  alias: string;
  /** The declaring element. */
  declaration: XmlNode;
  /** Its place in declaration order, which groups follow. */
  order: number;
  attributes: Record<string, string>;
  arguments: XmlNode[];
  actions: XmlNode[];
  isHidden: boolean;
  history: LayoutStep[];
  parent?: LayoutNode;
  children: LayoutNode[];
}

/** An instruction that had no effect. Whether that is a mistake depends on what other pages declare. */
export interface LayoutProblem extends SourcePosition {
  kind: 'reference' | 'move-element' | 'move-destination' | 'sibling' | 'alias';
  /** The name that was not found, or the alias that was taken. */
  name: string;
}

export interface Structure {
  roots: LayoutNode[];
  /** Declared, but not in the tree. */
  removed: LayoutNode[];
  problems: LayoutProblem[];
}

export function flatten(nodes: readonly LayoutNode[]): LayoutNode[] {
  return nodes.flatMap((node) => [node, ...flatten(node.children)]);
}
