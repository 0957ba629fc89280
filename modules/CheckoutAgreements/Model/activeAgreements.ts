import { cachedValue } from '#framework/cache';
import { currentStore } from '#framework/context';
import { db } from '#framework/db';
import type { CheckoutAgreement } from '#prisma';

export const AGREEMENTS_TAG = 'checkout_agreements';

const allActive = cachedValue([AGREEMENTS_TAG], () =>
  db().checkoutAgreement.findMany({ where: { isActive: true }, orderBy: { id: 'asc' } }),
);

/** Those of the current store view. */
export async function activeAgreements(): Promise<CheckoutAgreement[]> {
  const agreements = await allActive();
  return agreements.filter(({ storeIds }) => storeIds.length === 0 || storeIds.includes(currentStore().id));
}
