import { UserError } from '#framework/error';
import { currentAdmin } from '#modules/Backend/Api/access';
import { getRole, isDeclared } from './roles';

/** Managing users or roles must not be a way to more rights. @throws UserError */
export async function requireOwnRights(resources: readonly string[]): Promise<void> {
  const admin = await currentAdmin();
  if (resources.filter(isDeclared).every((resource) => admin.holds(resource))) return;
  throw new UserError(
    'You can manage only users, roles and integrations that have no more rights than your own.',
  );
}

export async function requireRightsOfRole(roleId: number): Promise<void> {
  await requireOwnRights((await getRole(roleId)).resources);
}
