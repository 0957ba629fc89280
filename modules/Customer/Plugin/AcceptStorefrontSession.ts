import type { Caller } from '#modules/Backend/Api/Caller';
import { sessionCaller } from '../Model/Rest/CustomerTokens';

/** Lets the checkout call `carts/mine` without a token. */
export default class AcceptStorefrontSession {
  async afterIdentify(_callers: unknown, caller: Caller | undefined): Promise<Caller | undefined> {
    return caller ?? sessionCaller();
  }
}
