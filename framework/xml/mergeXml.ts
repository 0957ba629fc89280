import type { XmlNode } from './XmlNode';

/**
 * For each tag that may repeat, the attributes that identify one element among its siblings.
 * An unlisted tag occurs once in its parent. `'append'` elements never merge.
 * @api
 */
export type XmlIdentities = Readonly<Record<string, string | readonly string[] | 'append'>>;

/** Merges documents, later over earlier, without changing them. @api */
export function mergeXml(roots: readonly XmlNode[], identities: XmlIdentities): XmlNode {
  const empty: XmlNode = { tag: 'config', attributes: {}, children: [], text: '', file: '', line: 0 };
  return roots.reduce((merged, root) => mergeNode(merged, root, identities), empty);
}

function mergeNode(earlier: XmlNode, later: XmlNode, identities: XmlIdentities): XmlNode {
  const laterType = later.attributes['xsi:type'];
  const earlierType = earlier.attributes['xsi:type'];
  if (laterType && earlierType && laterType !== earlierType) return later;

  const children = new Map<string | XmlNode, XmlNode>();
  for (const child of [...earlier.children, ...later.children]) {
    const key = identityOf(child, identities);
    const existing = children.get(key);
    children.set(key, existing ? mergeNode(existing, child, identities) : child);
  }
  return {
    ...later,
    attributes: { ...earlier.attributes, ...later.attributes },
    text: later.text || earlier.text,
    children: [...children.values()],
  };
}

function identityOf(node: XmlNode, identities: XmlIdentities): string | XmlNode {
  const identity = identities[node.tag] ?? [];
  if (identity === 'append') return node;
  const values = [identity].flat().map((attribute) => node.attributes[attribute]);
  return JSON.stringify([node.tag, ...values]);
}
