import { perApplication } from '#framework/context';
import { canonicalId, etcRoots } from '#framework/module';
import { childNamed, didYouMean, requiredAttribute, SourceError, type XmlNode } from '#framework/xml';

export interface MenuNode {
  id: string;
  attributes: Record<string, string>;
  children: MenuNode[];
}

const idOf = (command: XmlNode): string => canonicalId(requiredAttribute(command, 'id'));
const parentOf = (command: XmlNode): string => canonicalId(command.attributes['parent'] ?? '');

/** A taken `sortOrder` slides to the next free number. */
function inSortOrder(siblings: readonly XmlNode[]): XmlNode[] {
  const slots = new Map<number, XmlNode>();
  for (const sibling of siblings) {
    let slot = Number(sibling.attributes['sortOrder'] ?? 0);
    while (slots.has(slot)) slot++;
    slots.set(slot, sibling);
  }
  return [...slots].sort(([first], [second]) => first - second).map(([, sibling]) => sibling);
}

/** Applies the commands of `menu.xml` files. One that names an item of a disabled module is no mistake. */
export function buildMenu(roots: readonly XmlNode[], disabledModules: readonly string[]): MenuNode[] {
  const commands = roots.flatMap((root) => childNamed(root, 'menu')?.children ?? []);
  const items = new Map<string, XmlNode>();
  for (const command of commands.filter(({ tag }) => tag === 'add')) {
    const earlier = items.get(idOf(command));
    if (earlier) {
      const where = `${earlier.file}:${earlier.line}`;
      throw new SourceError(
        command,
        `The menu item "${idOf(command)}" is already added at ${where}. Use <update>.`,
      );
    }
    items.set(idOf(command), command);
  }

  const removed = new Set<string>();
  for (const command of commands) {
    for (const id of [idOf(command), parentOf(command)]) {
      if (id === '' || items.has(id) || disabledModules.includes(id.split('::')[0] ?? '')) continue;
      throw new SourceError(command, `There is no menu item "${id}".${didYouMean(id, items.keys())}`);
    }
    const item = items.get(idOf(command));
    if (command.tag === 'remove') removed.add(idOf(command));
    if (command.tag === 'update' && item) {
      items.set(idOf(command), { ...item, attributes: { ...item.attributes, ...command.attributes } });
    }
  }

  const kept = [...items.values()].filter((item) => !removed.has(idOf(item)));
  const below = (parent: string): MenuNode[] =>
    inSortOrder(kept.filter((item) => parentOf(item) === parent)).map((item) => ({
      id: idOf(item),
      attributes: item.attributes,
      children: below(idOf(item)),
    }));
  return below('');
}

export const menuTree = perApplication(({ registry }) =>
  buildMenu(etcRoots(registry, 'adminhtml/menu.xml'), registry.disabledModules),
);
