import { didYouMean, requiredAttribute, SourceError } from './SourceError';
import { childrenNamed, isFalse, isTrue, type XmlNode } from './XmlNode';

const SCALAR_TYPES = ['string', 'boolean', 'number', 'null'];

/** Merges `<argument>` or `<item>` lists by name: arrays recursively, everything else by replacement. */
export function mergeArguments(earlier: readonly XmlNode[], later: readonly XmlNode[]): XmlNode[] {
  const merged = new Map<string, XmlNode>();
  for (const node of [...earlier, ...later]) {
    const name = requiredAttribute(node, 'name');
    const existing = merged.get(name);
    merged.set(name, existing ? mergeArgument(existing, node) : node);
  }
  return [...merged.values()];
}

function mergeArgument(earlier: XmlNode, later: XmlNode): XmlNode {
  const updaters = [...childrenNamed(earlier, 'updater'), ...childrenNamed(later, 'updater')];
  const addsOnlyUpdaters = later.children.length > 0 && later.children.every(isUpdater) && !later.text;
  const base = addsOnlyUpdaters ? earlier : later;

  if (argumentType(earlier) === 'array' && argumentType(base) === 'array') {
    const items = mergeArguments(childrenNamed(earlier, 'item'), childrenNamed(later, 'item'));
    const attributes = { ...earlier.attributes, ...later.attributes };
    return { ...later, attributes, children: [...items, ...updaters] };
  }
  return { ...base, children: [...base.children.filter((child) => !isUpdater(child)), ...updaters] };
}

function isUpdater(node: XmlNode): boolean {
  return node.tag === 'updater';
}

export function argumentType(node: XmlNode): string {
  return node.attributes['xsi:type'] ?? 'string';
}

/** The value of a string, boolean, number or null argument. `otherTypes` feeds the hint for an unknown type. */
export function scalarArgument(
  node: XmlNode,
  otherTypes: readonly string[],
): string | number | boolean | null {
  const type = argumentType(node);
  switch (type) {
    case 'string':
      return node.text;
    case 'null':
      return null;
    case 'boolean':
      if (isTrue(node.text)) return true;
      if (isFalse(node.text)) return false;
      throw new SourceError(node, `"${node.text}" is not a boolean. Write true or false.`);
    case 'number':
      if (node.text !== '' && Number.isFinite(Number(node.text))) return Number(node.text);
      throw new SourceError(node, `"${node.text}" is not a number.`);
    default: {
      const hint = didYouMean(type, [...SCALAR_TYPES, ...otherTypes]);
      throw new SourceError(node, `There is no argument type "${type}".${hint}`);
    }
  }
}
