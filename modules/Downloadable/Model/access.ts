import { notePrivateRead } from '#framework/cache';
import { requestSlot } from '#framework/context';
import { NotFoundError } from '#framework/error';
import { redirect, type HttpRequest } from '#framework/http';
import { sign, wasSigned } from '#framework/security';
import { signInUrl } from '#modules/Customer/Api/AccountController';
import { findCustomer } from '#modules/Customer/Api/currentCustomer';
import type { Purchase } from './purchases';

const KEY_PURPOSE = 'downloads';

/** What a page of downloads lists. */
export const shownPurchases = requestSlot<Purchase[]>('purchased downloads');

/** Whoever has it may download what a guest ordered. */
export function orderKey(orderId: number): string {
  return sign(KEY_PURPOSE, String(orderId));
}

/**
 * A customer's downloads need their sign-in as well as the key.
 * @returns The way to the sign-in page, if the visitor must go there first.
 * @throws NotFoundError
 */
export async function admit(
  request: HttpRequest,
  purchase: Purchase | undefined,
): Promise<Response | undefined> {
  notePrivateRead('a purchased download');
  const unknown = new NotFoundError('This download does not exist.');
  const key = request.param('key') ?? '';
  if (!purchase || !wasSigned(KEY_PURPOSE, String(purchase.orderId), key)) throw unknown;
  if (purchase.customerId === null) return undefined;
  const customer = await findCustomer();
  if (!customer) return redirect(signInUrl(request.url.pathname + request.url.search));
  if (customer.id !== purchase.customerId) throw unknown;
}
