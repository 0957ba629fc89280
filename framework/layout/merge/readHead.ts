import { canonicalId } from '#framework/module';
import { childrenNamed, requiredAttribute, type XmlNode } from '#framework/xml';

export type DocumentElement = 'html' | 'head' | 'body';

export interface HeadAsset {
  tag: 'css' | 'script' | 'link' | 'font';
  attributes: Record<string, string>;
}

/** What layout files say about the document around the blocks. */
export interface Head {
  title?: string;
  metas: Map<string, Record<string, string>>;
  /** By `src`. */
  assets: Map<string, HeadAsset>;
  attributes: Record<DocumentElement, Map<string, string>>;
  bodyClasses: string[];
}

const ASSET_TAGS = ['css', 'script', 'link', 'font'];

function assetId(node: XmlNode): string {
  return canonicalId(requiredAttribute(node, 'src')).replace('::', '/');
}

export function readHead(stream: readonly XmlNode[]): Head {
  const sections = (tag: DocumentElement): XmlNode[] => stream.flatMap((root) => childrenNamed(root, tag));
  const inHead = (tag: string): XmlNode[] => sections('head').flatMap((head) => childrenNamed(head, tag));
  const attributesOf = (tag: DocumentElement): XmlNode[] =>
    sections(tag).flatMap((section) => childrenNamed(section, 'attribute'));

  const assets = new Map<string, HeadAsset>();
  for (const node of sections('head').flatMap(orderedAssets)) {
    assets.set(assetId(node), { tag: node.tag as HeadAsset['tag'], attributes: node.attributes });
  }
  for (const node of inHead('remove')) assets.delete(assetId(node));

  const isClass = (node: XmlNode): boolean => node.attributes['name'] === 'class';
  const classes = attributesOf('body')
    .filter(isClass)
    .map((node) => node.attributes['value'] ?? '');
  return {
    title: inHead('title').at(-1)?.text,
    metas: new Map(inHead('meta').map(({ attributes }) => [metaKey(attributes), attributes])),
    assets,
    attributes: {
      html: lastValues(attributesOf('html')),
      head: lastValues(attributesOf('head')),
      body: lastValues(attributesOf('body').filter((node) => !isClass(node))),
    },
    bodyClasses: classes.includes('') ? [] : classes,
  };
}

function metaKey(attributes: Record<string, string>): string {
  return attributes['name'] ?? attributes['property'] ?? attributes['http-equiv'] ?? 'charset';
}

function orderedAssets(head: XmlNode): XmlNode[] {
  const order = (node: XmlNode): number => Number(node.attributes['order'] ?? 0);
  const assets = head.children.filter((node) => ASSET_TAGS.includes(node.tag));
  return assets.sort((first, second) => order(first) - order(second));
}

/** The last value wins, but an empty one or "0" removes the attribute for good. */
function lastValues(nodes: readonly XmlNode[]): Map<string, string> {
  const pairs = nodes.map(
    (node) => [requiredAttribute(node, 'name'), node.attributes['value'] ?? ''] as const,
  );
  const values = new Map(pairs);
  for (const [name, value] of pairs) {
    if (value === '' || value === '0') values.delete(name);
  }
  return values;
}
