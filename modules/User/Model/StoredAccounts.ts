import { currentContext } from '#framework/context';
import { db } from '#framework/db';
import { UserError } from '#framework/error';
import { currentRequest } from '#framework/http';
import { grantOf } from '#modules/Backend/Api/acl';
import { AdminAccounts, SecondStepError, type AdminUser } from '#modules/Backend/Api/AdminAccounts';
import { throttled } from '#modules/Backend/Api/throttle';
import type { Prisma } from '#prisma';
import { passwordMatches } from './passwords';
import { recordSignIn } from './recordSignIn';
import { hasTwoFactor, isTwoFactorRequired, spendCode } from './TwoFactor/factors';
import { awaitCode } from './TwoFactor/pending';

/** The strictest limit is per address, so that a stranger cannot easily lock a user out. */
const MAX_FAILURES = { userAtAddress: 10, address: 50, user: 100 };

class SignInError extends UserError {
  override readonly status: number = 401;
}

type Row = Prisma.AdminUserGetPayload<{ include: { role: true } }>;

function toAdminUser({ id, username, email, locale, credentialVersion, ...row }: Row): AdminUser {
  const name = `${row.firstName} ${row.lastName}`.trim() || username;
  return {
    type: 'admin',
    id,
    username,
    name,
    email,
    locale,
    credentialVersion,
    holds: grantOf(row.role.resources),
  };
}

async function checkSecondFactor(user: AdminUser, code: string | undefined): Promise<void> {
  const isOn = await hasTwoFactor(user.id);
  if (isOn && code) return spendCode(user.id, code);
  if (!isOn && !isTwoFactorRequired()) return;
  if (currentContext().area === 'adminhtml') await awaitCode(user);
  throw new SecondStepError(
    'adminhtml/auth/code',
    isOn
      ? 'This user has two-factor sign-in. Send the code as "otp" to /V1/tfa/provider/google/authenticate.'
      : 'This shop requires two-factor sign-in. Sign in to the admin to set it up.',
  );
}

export default class StoredAccounts extends AdminAccounts {
  async authenticate(givenName: string, password: string, code?: string): Promise<AdminUser> {
    const username = givenName.trim().toLowerCase();
    const address = currentRequest.find()?.clientNetwork ?? '';
    const limits = {
      [`admin-at-address ${address} ${username}`]: MAX_FAILURES.userAtAddress,
      [`admin-address ${address}`]: MAX_FAILURES.address,
      [`admin-user ${username}`]: MAX_FAILURES.user,
    };
    const user = await throttled(limits, async () => {
      const row = await db().adminUser.findUnique({ where: { username }, include: { role: true } });
      const matches = await passwordMatches(password, row?.passwordHash);
      if (row?.isActive && matches) return toAdminUser(row);
      throw new SignInError('The username or password is wrong, or the account is disabled.');
    });
    await checkSecondFactor(user, code);
    await recordSignIn(user);
    return user;
  }

  async find(id: number, credentialVersion: number): Promise<AdminUser | undefined> {
    const where = { id, credentialVersion, isActive: true };
    const row = await db().adminUser.findUnique({ where, include: { role: true } });
    return row ? toAdminUser(row) : undefined;
  }
}
