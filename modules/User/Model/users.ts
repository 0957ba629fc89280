import { z } from 'zod';
import { db } from '#framework/db';
import { FieldError, NotFoundError } from '#framework/error';
import { parseInput } from '#framework/webapi';
import { ALL_RESOURCES } from '#modules/Backend/Api/acl';
import { noteChange } from '#modules/Backend/Api/changes';
import type { AdminUser } from '#prisma';
import type { CredentialChange } from '../Api/mails';
import { announceChanges } from './announceChanges';
import { keepAdministrator } from './keepAdministrator';
import { hashPassword } from './passwords';

const userInput = z.object({
  username: z
    .string()
    .trim()
    .toLowerCase()
    .regex(/^[\p{L}\p{N}._@+-]{1,100}$/u, 'use letters, digits and . _ @ + -'),
  firstName: z.string().trim().max(100).optional(),
  lastName: z.string().trim().max(100).optional(),
  email: z.union([z.email(), z.literal('')]).optional(),
  locale: z
    .string()
    .regex(/^[a-z]{2,3}(_[A-Z][a-z]{3})?_[A-Z]{2}$/, 'expected a locale such as en_US')
    .optional(),
  isActive: z.boolean().optional(),
  roleId: z.int32(),
  /** Empty keeps the present one. */
  password: z.string().default(''),
});

export type UserInput = z.input<typeof userInput>;

export async function getUser(id: number): Promise<AdminUser> {
  const user = await db().adminUser.findUnique({ where: { id } });
  if (!user) throw new NotFoundError('There is no user with the id %1.', id);
  return user;
}

/** The id of a role with full access. */
export async function administratorRoleId(): Promise<number> {
  const where = { resources: { has: ALL_RESOURCES } };
  return (await db().adminRole.findFirstOrThrow({ where, orderBy: { id: 'asc' } })).id;
}

async function checkReferences(username: string, roleId: number, id: number | undefined): Promise<void> {
  const namesake = await db().adminUser.findUnique({ where: { username } });
  if (namesake && namesake.id !== id) {
    throw new FieldError('username', 'The username "%1" is taken.', username);
  }
  if (!(await db().adminRole.findUnique({ where: { id: roleId } }))) {
    throw new FieldError('roleId', 'There is no role with the id %1.', roleId);
  }
}

export async function createUser(input: UserInput): Promise<AdminUser> {
  const { password, ...fields } = parseInput(userInput, input);
  const passwordHash = await hashPassword(password);
  return keepAdministrator(async () => {
    await checkReferences(fields.username, fields.roleId, undefined);
    const after = await db().adminUser.create({ data: { ...fields, passwordHash } });
    await noteChange({ entity: 'admin_user', id: after.id, label: after.username, after });
    return after;
  });
}

/** A new password, or disabling, ends the user's sessions and tokens. */
export async function updateUser(id: number, input: Partial<UserInput>): Promise<AdminUser> {
  const { password, ...fields } = parseInput(userInput.partial(), input);
  const passwordHash = password ? await hashPassword(password) : undefined;
  return keepAdministrator(async () => {
    const before = await getUser(id);
    await checkReferences(fields.username ?? before.username, fields.roleId ?? before.roleId, id);
    const signsOut = passwordHash !== undefined || fields.isActive === false;
    const credentialVersion = before.credentialVersion + Number(signsOut);
    const after = await db().adminUser.update({
      where: { id },
      data: { ...fields, passwordHash, credentialVersion },
    });
    await noteChange({ entity: 'admin_user', id, label: after.username, before, after });
    const changes: CredentialChange[] = passwordHash ? ['password'] : [];
    if (after.email !== before.email) changes.push('email');
    await announceChanges(before, changes);
    return after;
  });
}

/** API tokens end too. */
export async function endSessions(id: number): Promise<AdminUser> {
  return db().adminUser.update({ where: { id }, data: { credentialVersion: { increment: 1 } } });
}

export function deleteUser(id: number): Promise<void> {
  return keepAdministrator(async () => {
    const before = await getUser(id);
    await db().adminUser.delete({ where: { id } });
    await noteChange({ entity: 'admin_user', id, label: before.username, before });
  });
}
