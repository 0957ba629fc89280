import { currentContext } from '#framework/context';
import { lazy, pool, type Deps } from '#framework/di';
import { currentRequest } from '#framework/http';
import { AdminAccounts } from '../Api/AdminAccounts';
import { readAdminSession } from '../Api/adminSession';
import type { Caller, TokenReader } from '../Api/Caller';

/** The admin trusts only its session, and REST only a bearer token. */
export default class Callers {
  static inject = { accounts: lazy(AdminAccounts), tokenReaders: pool<TokenReader>() };
  constructor(private readonly deps: Deps<typeof Callers>) {}

  async identify(): Promise<Caller | undefined> {
    const request = currentRequest.find();
    if (!request) return undefined;
    const { area } = currentContext();
    if (area === 'adminhtml') return this.fromSession();
    return area === 'webapi_rest' ? this.fromToken(request.headers) : undefined;
  }

  private async fromSession(): Promise<Caller | undefined> {
    const signedIn = await readAdminSession();
    return signedIn && this.deps.accounts.find(signedIn.id, signedIn.credentialVersion);
  }

  private async fromToken(headers: Headers): Promise<Caller | undefined> {
    const [, token] = /^Bearer\s+(\S+)$/i.exec(headers.get('authorization') ?? '') ?? [];
    if (!token) return undefined;
    for (const reader of Object.values(this.deps.tokenReaders)) {
      const caller = await reader.read(token);
      if (caller) return caller;
    }
    return undefined;
  }
}
