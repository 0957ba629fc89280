import { childNamed, childrenNamed, type XmlNode } from '#framework/xml';
import { dataItems, item, mergeItems, renamed } from './items';

/** How one child of `<settings>` becomes configuration. */
export interface SettingRule {
  type: string;
  /** Its key in the configuration. */
  key: string;
}

export type SettingRules = ReadonlyMap<string, SettingRule>;

const ATTRIBUTE_TYPES: Readonly<Record<string, string>> = {
  component: 'string',
  template: 'string',
  provider: 'string',
  displayArea: 'string',
  formElement: 'string',
  aclResource: 'string',
  sortOrder: 'number',
  remove: 'boolean',
};

/** What the element of any component may have. */
export const ATTRIBUTES = [...Object.keys(ATTRIBUTE_TYPES), 'name', 'class', 'extends', 'abstract'];

/** Nested elements are keyed by their `name`, or else by their tag. */
function nestedItem(node: XmlNode, name: string): XmlNode {
  const { attributes, children, text } = node;
  if (attributes['xsi:type']) return renamed(node, name);
  if (attributes['path']) return item(node, name, 'url', children);
  if (children.length > 0) {
    const items = children.map((child) => nestedItem(child, child.attributes['name'] ?? child.tag));
    return item(node, name, 'array', items);
  }
  if (attributes['class']) return item(node, name, 'string', attributes['class']);
  return item(node, name, text === 'true' || text === 'false' ? 'boolean' : 'string', text);
}

function settingItem(node: XmlNode, { type, key }: SettingRule): XmlNode {
  if (type === 'options' && node.attributes['class']) {
    return item(node, key, 'object', node.attributes['class']);
  }
  if (type === 'list') {
    const entries = node.children.map((child, index) => nestedItem(child, String(index)));
    return item(node, key, 'array', entries);
  }
  const isScalar = ['string', 'boolean', 'number'].includes(type);
  return isScalar ? item(node, key, type, node.text) : nestedItem(node, key);
}

/** One element's configuration. Its `<argument>` beats its `<settings>` and its attributes. */
export function configItems(node: XmlNode, rules: SettingRules): XmlNode[] {
  const fromAttributes = Object.entries(ATTRIBUTE_TYPES).flatMap(([name, type]) => {
    const value = node.attributes[name];
    return value === undefined ? [] : [item(node, name, type, value)];
  });
  const settings = [...(childNamed(node, 'settings')?.children ?? []), ...childrenNamed(node, 'aclResource')];
  const fromSettings = settings.map((setting) =>
    settingItem(setting, rules.get(setting.tag) ?? { type: 'auto', key: setting.tag }),
  );
  return mergeItems(fromAttributes, fromSettings, dataItems(node));
}
