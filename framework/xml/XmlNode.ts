/** Where something was written. @api */
export interface SourcePosition {
  file: string;
  line: number;
}

/** An XML element that remembers where it came from. @api */
export interface XmlNode extends SourcePosition {
  tag: string;
  attributes: Record<string, string>;
  children: XmlNode[];
  /** The element's own text, trimmed. */
  text: string;
}

/** @api */
export function childrenNamed(node: XmlNode | undefined, tag: string): XmlNode[] {
  return node?.children.filter((child) => child.tag === tag) ?? [];
}

/** @api */
export function childNamed(node: XmlNode | undefined, tag: string): XmlNode | undefined {
  return node?.children.find((child) => child.tag === tag);
}

/** Every element below `node`, in document order. @api */
export function descendants(node: XmlNode): XmlNode[] {
  return node.children.flatMap((child) => [child, ...descendants(child)]);
}

/** Reads an `xs:boolean`. @api */
export function isTrue(value: string | undefined): boolean {
  return value === 'true' || value === '1';
}

/** For an `xs:boolean` that is true unless it is given. */
export function isFalse(value: string | undefined): boolean {
  return value === 'false' || value === '0';
}
