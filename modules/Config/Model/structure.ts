import type { ConfigScope } from '#framework/config';
import { isModuleEnabled, perApplication } from '#framework/context';
import { canonicalClassName, canonicalId } from '#framework/module';
import { childNamed, childrenNamed, isTrue, requiredAttribute, type XmlNode } from '#framework/xml';
import { mergedSystemXml } from './systemXml';

/** What a screen shows in place of a secret. Saving it keeps the secret. */
export const MASK = '******';

const ENCRYPTED = 'Cerise\\Config\\Model\\Config\\Backend\\Encrypted';
const BACKEND_BY_TYPE: Readonly<Record<string, string>> = {
  obscure: ENCRYPTED,
  image: 'Cerise\\Config\\Model\\Config\\Backend\\Image',
};
const SHOWN_BY = { default: 'showInDefault', websites: 'showInWebsite', stores: 'showInStore' } as const;

/** Holds when the field with this key has one of the values or, if negative, none of them. */
export interface Dependency {
  key: string;
  values: string[];
  isNegative: boolean;
  node: XmlNode;
}

/** A section, group or field of `system.xml`. */
export interface Element {
  /** The ids from the section down, joined by slashes. */
  key: string;
  /** Not yet translated. */
  label: string;
  node: XmlNode;
  depends: Dependency[];
  children: Element[];
}

export interface Field extends Element {
  /** Where its value is stored. */
  path: string;
  type: string;
  backendModel: string | undefined;
  isSecret: boolean;
}

export function textOf({ node }: Pick<Element, 'node'>, tag: string): string {
  return childNamed(node, tag)?.text ?? '';
}

export function isField(element: Element): element is Field {
  return element.node.tag === 'field';
}

export function isShownIn({ node }: Element, { scope }: ConfigScope): boolean {
  return isTrue(node.attributes[SHOWN_BY[scope]]);
}

export function everyElement(elements: readonly Element[]): Element[] {
  return elements.flatMap((element) => [element, ...everyElement(element.children)]);
}

/** An id is a sibling's or a whole key, in which `*` stands for that part of the element's own. */
function readDependency(node: XmlNode, parentKey: string): Dependency {
  const id = requiredAttribute(node, 'id');
  const own = parentKey.split('/');
  const parts = id.split('/').map((part, index) => (part === '*' ? own[index] : part));
  const { separator, negative } = node.attributes;
  return {
    key: parts.length === 1 ? `${parentKey}/${id}` : parts.join('/'),
    values: separator ? node.text.split(separator) : [node.text],
    isNegative: isTrue(negative),
    node,
  };
}

function asField(element: Element): Field {
  const type = element.node.attributes['type'] ?? 'text';
  const backendModel = canonicalClassName(textOf(element, 'backend_model')) || BACKEND_BY_TYPE[type];
  const isSecret = ['obscure', 'password'].includes(type) || backendModel === ENCRYPTED;
  return { ...element, type, backendModel, isSecret, path: textOf(element, 'config_path') || element.key };
}

function readElements(parent: XmlNode | undefined, tags: readonly string[], parentKey = ''): Element[] {
  const orderOf = (node: XmlNode): number => Number(node.attributes['sortOrder'] ?? 0);
  const isWanted = (node: XmlNode): boolean => {
    const module = textOf({ node }, 'if_module_enabled');
    return tags.includes(node.tag) && (module === '' || isModuleEnabled(canonicalId(module)));
  };
  const nodes = (parent?.children ?? [])
    .filter(isWanted)
    .sort((first, second) => orderOf(first) - orderOf(second));
  return nodes.map((node) => {
    const id = requiredAttribute(node, 'id');
    const key = parentKey ? `${parentKey}/${id}` : id;
    const depends = childrenNamed(childNamed(node, 'depends'), 'field').map((on) =>
      readDependency(on, parentKey),
    );
    const children = readElements(node, ['group', 'field'], key);
    const element = { key, label: textOf({ node }, 'label') || id, node, depends, children };
    return node.tag === 'field' ? asField(element) : element;
  });
}

export const structure = perApplication(({ registry }) => {
  const system = mergedSystemXml(registry);
  const sections = readElements(system, ['section']);
  const fields = everyElement(sections).filter(isField);
  return {
    tabs: readElements(system, ['tab']),
    sections,
    fieldsByKey: new Map(fields.map((field) => [field.key, field])),
    fieldsByPath: new Map(fields.map((field) => [field.path, field])),
  };
});
