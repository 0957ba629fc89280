import { db } from '#framework/db';
import { dispatch } from '#framework/event';
import type { AdminUser } from '#modules/Backend/Api/AdminAccounts';

/** For when the user has passed every check. */
export async function recordSignIn(user: AdminUser): Promise<void> {
  await db().adminUser.update({ where: { id: user.id }, data: { signedInAt: new Date() } });
  await dispatch('backend_auth_user_login_success', { user });
}
