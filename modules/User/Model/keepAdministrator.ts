import { db, execute, sql, transaction } from '#framework/db';
import { UserError } from '#framework/error';
import { ALL_RESOURCES } from '#modules/Backend/Api/acl';

function countAdministrators(): Promise<number> {
  return db().adminUser.count({ where: { isActive: true, role: { resources: { has: ALL_RESOURCES } } } });
}

/** Runs a change to users or roles, one at a time, and undoes it if it takes away the last administrator. */
export function keepAdministrator<T>(change: () => Promise<T>): Promise<T> {
  return transaction(async () => {
    await execute(sql`SELECT pg_advisory_xact_lock(hashtext('cerise:administrators'))`);
    const before = await countAdministrators();
    const result = await change();
    if (before > 0 && (await countAdministrators()) === 0) {
      throw new UserError('This would leave the shop without an active user who has full access.');
    }
    return result;
  });
}
