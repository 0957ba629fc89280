import { db } from '#framework/db';
import { FieldError, NotFoundError, UserError } from '#framework/error';
import { aclResources, ALL_RESOURCES } from '#modules/Backend/Api/acl';
import { noteChange } from '#modules/Backend/Api/changes';
import type { AdminRole } from '#prisma';
import { keepAdministrator } from './keepAdministrator';

export async function getRole(id: number): Promise<AdminRole> {
  const role = await db().adminRole.findUnique({ where: { id } });
  if (!role) throw new NotFoundError('There is no role with the id %1.', id);
  return role;
}

export function isDeclared(resource: string): boolean {
  return resource === ALL_RESOURCES || aclResources().has(resource);
}

/** The resources of a disabled module cannot be chosen, so a role keeps those that it has. */
export function saveRole(
  id: number | undefined,
  name: string,
  chosen: readonly string[],
): Promise<AdminRole> {
  return keepAdministrator(async () => {
    const before = id === undefined ? undefined : await getRole(id);
    const namesake = await db().adminRole.findUnique({ where: { name } });
    if (namesake && namesake.id !== id) {
      throw new FieldError('name', 'There is already a role named "%1".', name);
    }

    const dormant = before?.resources.filter((resource) => !isDeclared(resource)) ?? [];
    const data = { name, resources: [...new Set([...chosen.filter(isDeclared), ...dormant])].sort() };
    const after = await (before
      ? db().adminRole.update({ where: { id }, data })
      : db().adminRole.create({ data }));
    await noteChange({ entity: 'admin_role', id: after.id, label: name, before, after });
    return after;
  });
}

export function deleteRole(id: number): Promise<void> {
  return keepAdministrator(async () => {
    const before = await getRole(id);
    const users = await db().adminUser.count({ where: { roleId: id } });
    if (users > 0) throw new UserError('This role has %1 user(s). Give them another role first.', users);
    await db().adminRole.delete({ where: { id } });
    await noteChange({ entity: 'admin_role', id, label: before.name, before });
  });
}
