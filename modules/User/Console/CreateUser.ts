import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { db } from '#framework/db';
import { UserError } from '#framework/error';
import { didYouMean } from '#framework/xml';
import { generatePassword } from '../Model/generatePassword';
import { administratorRoleId, createUser, updateUser } from '../Model/users';

export default class CreateUser implements Command {
  readonly signature = 'admin:user:create';
  readonly description = 'Create an admin user, or give an existing one a new password';
  readonly options = {
    '--admin-user <username>': 'The name to sign in with',
    '--admin-password <password>': 'At least 12 characters. Without it one is generated',
    '--admin-email <email>': 'Email address',
    '--admin-firstname <name>': 'First name',
    '--admin-lastname <name>': 'Last name',
    '--role <name>': 'The role. A new user gets full access without it',
  };

  async execute({ options }: CommandInput, output: CommandOutput): Promise<void> {
    const given = options as Readonly<Record<string, string | undefined>>;
    const username = given['adminUser']?.trim().toLowerCase();
    if (!username) throw new UserError('Give the username with --admin-user.');

    const password = given['adminPassword'] || generatePassword();
    const roleId = given['role'] === undefined ? undefined : await roleIdOf(given['role']);
    const fields = {
      password,
      email: given['adminEmail'],
      firstName: given['adminFirstname'],
      lastName: given['adminLastname'],
    };
    const existing = await db().adminUser.findUnique({ where: { username } });
    if (existing) await updateUser(existing.id, { ...fields, roleId, isActive: true });
    else await createUser({ ...fields, username, roleId: roleId ?? (await administratorRoleId()) });

    output.write(`${existing ? 'Updated' : 'Created'} the admin user "${username}".`);
    if (!given['adminPassword']) output.write(`Password: ${password}`);
  }
}

async function roleIdOf(name: string): Promise<number> {
  const roles = await db().adminRole.findMany();
  const role = roles.find((candidate) => candidate.name === name);
  if (role) return role.id;
  const names = roles.map((candidate) => candidate.name);
  throw new UserError('There is no role "%1".%2', name, didYouMean(name, names));
}
