import { db } from '#framework/db';
import { FieldError, UserError } from '#framework/error';
import type { Observer } from '#framework/event';
import type { ServerStart } from '#framework/setup';
import { generatePassword } from '../Model/generatePassword';
import { administratorRoleId, createUser } from '../Model/users';

export default class CreateFirstAdmin implements Observer<ServerStart> {
  async execute(start: ServerStart): Promise<void> {
    if ((await db().adminUser.count()) > 0) return;
    const username = process.env['CERISE_ADMIN_USER'] || 'admin';
    const chosen = process.env['CERISE_ADMIN_PASSWORD'];
    const password = chosen || generatePassword();
    try {
      await createUser({ username, password, roleId: await administratorRoleId() });
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      const variable = error.field === 'password' ? 'CERISE_ADMIN_PASSWORD' : 'CERISE_ADMIN_USER';
      throw new UserError('%1 cannot be used. %2', variable, error.message);
    }
    start.announce(`Admin user: ${username}`);
    if (!chosen) start.announce(`Admin password: ${password} (shown only this once)`);
  }
}
