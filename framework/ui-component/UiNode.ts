import type { SourcePosition, XmlNode } from '#framework/xml';

/** @api */
export type UiConfig = Record<string, unknown>;

/** A component as XML declares it. It is shared between requests, so its values are not yet evaluated. */
export interface DeclaredNode {
  name: string;
  tag: string;
  className?: string;
  /** Its configuration as `<item>` elements, whichever style it was written in. */
  items: XmlNode[];
  /** What `<formElements>` holds for each element. */
  variantItems: Record<string, XmlNode[]>;
  block?: XmlNode;
  children: DeclaredNode[];
  origins: [SourcePosition, ...SourcePosition[]];
}

/** A component in one request. Its classes may change it. @api */
export interface UiNode {
  name: string;
  /** The XML tag, or the `componentType` of a node from meta. */
  tag: string;
  config: UiConfig;
  children: UiNode[];
  /** The layout block of an `htmlContent`. */
  block?: XmlNode;
  classNames: string[];
  /** Absent on a node that only meta declares. */
  declared?: DeclaredNode;
  /** The items that XML gave it, tag defaults included. Only their `${ }` is live. */
  authored: XmlNode[];
}

/** A node and everything below it, parents first. @api */
export function everyNode<Node extends { children: Node[] }>(node: Node): Node[] {
  return [node, ...node.children.flatMap(everyNode)];
}
