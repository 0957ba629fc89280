import type { Observer } from '#framework/event';
import type { HttpRequest } from '#framework/http';
import { findCustomer } from '../Api/currentCustomer';
import { enterProvenGroup, GROUP_COOKIE } from '../Model/groupCookie';

/** A valid cookie stands in for the session on a page that may be cached. Any other is checked against it. */
export default class EnterCustomerGroup implements Observer<{ request: HttpRequest }> {
  async execute({ request }: { request: HttpRequest }): Promise<void> {
    const cookie = request.cookie(GROUP_COOKIE);
    if (cookie === undefined || (request.isSafe && (await enterProvenGroup(cookie)))) return;
    await findCustomer();
  }
}
