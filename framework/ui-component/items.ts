import { childrenNamed, mergeArguments, type XmlNode } from '#framework/xml';

/** Keys of `data` that mean something else than the same key of `data/config`. */
export const DATA_RENAMES: Readonly<Record<string, string>> = {
  disabled: 'remove',
  template: 'pageTemplate',
};

/** An `<item>` that stands for `source` and keeps its position. */
export function item(source: XmlNode, name: string, type: string, content: string | XmlNode[]): XmlNode {
  const isText = typeof content === 'string';
  return {
    ...source,
    tag: 'item',
    attributes: { ...source.attributes, name, 'xsi:type': type },
    text: isText ? content : '',
    children: isText ? [] : content,
  };
}

export function renamed(node: XmlNode, name: string): XmlNode {
  return { ...node, tag: 'item', attributes: { ...node.attributes, name } };
}

/** The first of the `<argument>` or `<item>` elements with this name. */
export function named(nodes: readonly XmlNode[], name: string): XmlNode | undefined {
  return nodes.find((node) => node.attributes['name'] === name);
}

export function mergeItems(...layers: readonly (readonly XmlNode[])[]): XmlNode[] {
  return layers.reduce<XmlNode[]>((merged, layer) => mergeArguments(merged, layer), []);
}

/** Flattens `<argument name="data">`: its own items, then `js_config`, then `config`. */
export function dataItems(owner: XmlNode | undefined): XmlNode[] {
  const data = childrenNamed(named(childrenNamed(owner, 'argument'), 'data'), 'item');
  const groups = ['js_config', 'config'].map((name) => named(data, name));
  const loose = data
    .filter((node) => !groups.includes(node))
    .map((node) => {
      const name = node.attributes['name'] ?? '';
      return renamed(node, DATA_RENAMES[name] ?? name);
    });
  return mergeItems(loose, ...groups.map((group) => childrenNamed(group, 'item')));
}
