import { configFlag } from '#framework/config';
import { isModuleEnabled, resolve } from '#framework/context';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { canonicalId } from '#framework/module';
import { Authorization } from '#framework/security';
import { menuTree, type MenuNode } from './menuTree';

export interface MenuItem {
  id: string;
  title: string;
  action?: string;
  url?: string;
  icon?: string;
  toolTip?: string;
  target?: string;
  children: MenuItem[];
}

async function isOffered({ attributes }: MenuNode): Promise<boolean> {
  const { dependsOnModule, dependsOnConfig, resource = '' } = attributes;
  if (dependsOnModule && !isModuleEnabled(canonicalId(dependsOnModule))) return false;
  if (dependsOnConfig && !configFlag(dependsOnConfig)) return false;
  return resolve(Authorization).isAllowed(resource);
}

/** The menu as the current user sees it. */
export async function visibleMenu(nodes: readonly MenuNode[] = menuTree()): Promise<MenuItem[]> {
  const items: MenuItem[] = [];
  for (const node of nodes) {
    if (!(await isOffered(node))) continue;
    const { title = '', action, icon, toolTip, target } = node.attributes;
    const children = await visibleMenu(node.children);
    if (!action && children.length === 0) continue;
    const link = { action, url: action && url(action), target, toolTip: toolTip && __(toolTip) };
    items.push({ id: node.id, title: __(title), icon, children, ...link });
  }
  return items;
}

/** The items that lead to a page, in menu order. */
export function menuLinks(items: readonly MenuItem[]): (MenuItem & { url: string })[] {
  return items.flatMap((item) => [
    ...(item.url ? [{ ...item, url: item.url }] : []),
    ...menuLinks(item.children),
  ]);
}
