import { currentStore } from '#framework/context';
import { db } from '#framework/db';
import type { CheckoutAgreement } from '#prisma';

/** Those of the current store view. */
export async function activeAgreements(): Promise<CheckoutAgreement[]> {
  const agreements = await db().checkoutAgreement.findMany({
    where: { isActive: true },
    orderBy: { id: 'asc' },
  });
  return agreements.filter(({ storeIds }) => storeIds.length === 0 || storeIds.includes(currentStore().id));
}
