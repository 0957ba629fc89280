import { childNamed, childrenNamed, requiredAttribute, type XmlNode } from '#framework/xml';
import type { Definitions } from './Definitions';
import { dataItems, item, mergeItems, named, renamed } from './items';
import { configItems } from './settings';
import type { DeclaredNode } from './UiNode';

/** Children that describe their parent and are no component of their own. */
const DESCRIBING_TAGS = ['argument', 'settings', 'formElements', 'aclResource', 'dataProvider', 'block'];

export function componentElements(node: XmlNode): XmlNode[] {
  return node.children.filter((child) => !DESCRIBING_TAGS.includes(child.tag));
}

/** Either spelling of a data source's provider, as the item `dataProvider`. */
function providerItems(source: XmlNode): XmlNode[] {
  const element = childNamed(source, 'dataProvider');
  if (element) {
    const className = element.attributes['class'];
    const classItems = className ? [item(element, 'class', 'string', className)] : [];
    const settings = childNamed(element, 'settings')?.children ?? [];
    const fields = settings.map((setting) => item(setting, setting.tag, 'string', setting.text));
    return [item(element, 'dataProvider', 'array', [...classItems, ...fields]), ...dataItems(element)];
  }
  const argument = named(childrenNamed(source, 'argument'), 'dataProvider');
  if (!argument) return [];
  const fields = childrenNamed(argument, 'argument')
    .filter((field) => field.attributes['name'] !== 'data')
    .map((field) => renamed(field, requiredAttribute(field, 'name')));
  return [item(argument, 'dataProvider', 'array', fields), ...dataItems(argument)];
}

/** The `<block>` of an `htmlContent`, or the one that its `block` argument stands for. */
function blockOf(node: XmlNode, name: string): XmlNode | undefined {
  const argument = named(childrenNamed(node, 'argument'), 'block');
  if (!argument) return childNamed(node, 'block');
  return { ...argument, tag: 'block', attributes: { name, class: argument.text }, text: '' };
}

/** Converts one element of one file. */
export function readNode(node: XmlNode, name: string, definitions: Definitions): DeclaredNode {
  const variants = childNamed(node, 'formElements')?.children ?? [];
  const children = componentElements(node).map((child) => {
    definitions.get(child.tag, child);
    return readNode(child, requiredAttribute(child, 'name'), definitions);
  });
  return {
    name,
    tag: node.tag,
    className: node.attributes['class'],
    items: mergeItems(providerItems(node), configItems(node, definitions.get(node.tag, node).settings)),
    variantItems: Object.fromEntries(
      variants.map((variant) => [
        variant.tag,
        configItems(variant, definitions.get(variant.tag, variant).settings),
      ]),
    ),
    block: blockOf(node, name),
    children: mergeChildren(children),
    origins: [{ file: node.file, line: node.line }],
  };
}

function mergeChildren(children: readonly DeclaredNode[]): DeclaredNode[] {
  const byName = new Map<string, DeclaredNode>();
  for (const child of children) {
    const earlier = byName.get(child.name);
    byName.set(child.name, earlier ? mergeNodes(earlier, child) : child);
  }
  return [...byName.values()];
}

/** Children are matched by name. A node keeps the tag that first declared it. */
export function mergeNodes(earlier: DeclaredNode, later: DeclaredNode): DeclaredNode {
  const variantItems = { ...earlier.variantItems };
  for (const [variant, items] of Object.entries(later.variantItems)) {
    variantItems[variant] = mergeItems(variantItems[variant] ?? [], items);
  }
  return {
    name: later.name,
    tag: earlier.tag,
    className: later.className ?? earlier.className,
    items: mergeItems(earlier.items, later.items),
    variantItems,
    block: later.block ?? earlier.block,
    children: mergeChildren([...earlier.children, ...later.children]),
    origins: [...earlier.origins, ...later.origins],
  };
}
