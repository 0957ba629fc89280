import { configValue } from '#framework/config';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { randomToken } from '#framework/security';
import { AdminAccounts } from '#modules/Backend/Api/AdminAccounts';
import type { Caller, TokenReader } from '#modules/Backend/Api/Caller';
import { CreateAdminToken } from '../Api/CreateAdminToken';
import { tokenDigest } from './tokenDigest';

const HOUR_MS = 3_600_000;

export default class AdminTokens extends CreateAdminToken implements TokenReader {
  static inject = { accounts: AdminAccounts };
  constructor(private readonly deps: Deps<typeof AdminTokens>) {
    super();
  }

  async execute(username: string, password: string, otp?: string): Promise<string> {
    const { id: userId, credentialVersion } = await this.deps.accounts.authenticate(username, password, otp);
    const expiresAt = new Date(
      Date.now() + Number(configValue('oauth/access_token_lifetime/admin')) * HOUR_MS,
    );
    const token = randomToken();
    await db().adminToken.deleteMany({ where: { expiresAt: { lt: new Date() } } });
    await db().adminToken.create({ data: { id: tokenDigest(token), userId, credentialVersion, expiresAt } });
    return token;
  }

  async read(token: string): Promise<Caller | undefined> {
    const row = await db().adminToken.findUnique({
      where: { id: tokenDigest(token), expiresAt: { gt: new Date() } },
    });
    return row ? this.deps.accounts.find(row.userId, row.credentialVersion) : undefined;
  }
}
