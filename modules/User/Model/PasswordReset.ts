import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { adminUrl, baseUrl } from '#framework/http';
import { secretsMatch, sign } from '#framework/security';
import { rateLimited } from '#modules/Backend/Api/throttle';
import { isMailAddress } from '#modules/Email/Api/addresses';
import { Mailer } from '#modules/Email/Api/Mailer';
import type { AdminUser } from '#prisma';
import { ADMIN_RESET_MAIL } from '../Api/mails';
import { announceChanges } from './announceChanges';
import { hashPassword } from './passwords';

const VALID_MINUTES = 60;
const MAX_REQUESTS = { fromVisitor: 10, forAddress: 3 };

/** Nothing is stored: a new password or address changes the signature, which ends every link. */
function tokenFor({ id, credentialVersion, email }: AdminUser, expiry: number): string {
  return `${id}.${expiry}.${sign('admin-password-reset', `${id} ${expiry} ${credentialVersion} ${email}`)}`;
}

export default class PasswordReset {
  static inject = { mailer: Mailer };
  constructor(private readonly deps: Deps<typeof PasswordReset>) {}

  /** It looks the same whether or not the address has a user. */
  async request(given: string, clientNetwork: string): Promise<void> {
    const email = given.trim().toLowerCase();
    if (!isMailAddress(email)) throw new UserError('Enter an email address, such as name@example.com.');
    await rateLimited({
      [`admin-reset-visitor ${clientNetwork}`]: MAX_REQUESTS.fromVisitor,
      [`admin-reset-address ${email}`]: MAX_REQUESTS.forAddress,
    });
    const users = await db().adminUser.findMany({ where: { isActive: true } });
    for (const user of users.filter((candidate) => candidate.email.toLowerCase() === email)) {
      const token = tokenFor(user, Date.now() + VALID_MINUTES * 60_000);
      const resetUrl = new URL(adminUrl('adminhtml/auth/resetpassword', { _query: { token } }), baseUrl())
        .href;
      await this.deps.mailer.send(ADMIN_RESET_MAIL, {
        to: { address: user.email },
        locale: user.locale,
        props: { username: user.username, resetUrl, validMinutes: VALID_MINUTES },
      });
    }
  }

  async userOf(token: string): Promise<AdminUser | undefined> {
    const [, id = '0', expiry = '0'] = /^(\d{1,9})\.(\d{1,15})\./.exec(token) ?? [];
    const user = await db().adminUser.findUnique({ where: { id: Number(id), isActive: true } });
    const isValid =
      user && Number(expiry) > Date.now() && secretsMatch(token, tokenFor(user, Number(expiry)));
    return isValid ? user : undefined;
  }

  /** Ends the user's sessions and tokens as well. */
  async complete(user: AdminUser, password: string): Promise<void> {
    const { id, credentialVersion } = user;
    const { count } = await db().adminUser.updateMany({
      where: { id, credentialVersion },
      data: { passwordHash: await hashPassword(password), credentialVersion: { increment: 1 } },
    });
    if (count === 0) throw new UserError('This link has been used or has expired. Ask for a new one.');
    await announceChanges(user, ['password']);
  }
}
