import { resolve } from '#framework/context';
import { canonicalId } from '#framework/module';
import { Authorization } from '#framework/security';
import type { UiNode } from '#framework/ui-component';

export function isAllowed(resource: unknown): Promise<boolean> {
  return resolve(Authorization).isAllowed(canonicalId(String(resource)));
}

/** The entries that name no ACL resource, or one that the role has. */
export async function allowedOnly<Entry extends { aclResource?: unknown }>(
  entries: Entry[],
): Promise<Entry[]> {
  const verdicts = await Promise.all(
    entries.map(({ aclResource }) => !aclResource || isAllowed(aclResource)),
  );
  return entries.filter((_entry, index) => verdicts[index]);
}

async function isKept({ tag, config }: UiNode): Promise<boolean> {
  if (tag === 'dataSource') return true;
  if (config['remove'] === true) return false;
  return !config['aclResource'] || isAllowed(config['aclResource']);
}

/** Drops the nodes that are switched off on the server, and those that the role may not see. */
export async function dropRefused(node: UiNode): Promise<void> {
  const verdicts = await Promise.all(node.children.map(isKept));
  node.children = node.children.filter((_child, index) => verdicts[index]);
  await Promise.all(node.children.map(dropRefused));
}
