import { perApplication } from '#framework/context';
import { etcRoots } from '#framework/module';
import { childrenNamed, requiredAttribute } from '#framework/xml';

/** From every sections.xml: the sections that each action makes stale. */
export const sectionActions = perApplication(({ registry }) => {
  const actions: Record<string, string[]> = {};
  const roots = ['sections.xml', 'frontend/sections.xml'].flatMap((path) => etcRoots(registry, path));
  for (const action of roots.flatMap((root) => childrenNamed(root, 'action'))) {
    const path = requiredAttribute(action, 'name')
      .toLowerCase()
      .replace(/^\/|\/$/g, '');
    const names = childrenNamed(action, 'section').map((section) => requiredAttribute(section, 'name'));
    actions[path] = [...new Set([...(actions[path] ?? []), ...(names.length > 0 ? names : ['*'])])];
  }
  return actions;
});
