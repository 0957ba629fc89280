import { cachedValue } from '#framework/cache';
import { currentTransaction, db } from '#framework/db';
import type { CatalogRule } from '../Api/CatalogRules';

export const CATALOG_RULE_TAG = 'catalogrule';

export async function readRules(where: { isActive?: boolean; ruleId?: number }): Promise<CatalogRule[]> {
  const rows = await db().catalogRule.findMany({ where, orderBy: [{ sortOrder: 'asc' }, { ruleId: 'asc' }] });
  return rows.map((row) => ({
    ...(row as unknown as CatalogRule),
    discountAmount: row.discountAmount.toFixed(),
  }));
}

const remembered = cachedValue([CATALOG_RULE_TAG], () => readRules({ isActive: true }));

/** A transaction may write prices to the index or to an order, so it does not trust a purge to have arrived. */
export function activeRules(): Promise<CatalogRule[]> {
  return currentTransaction() ? readRules({ isActive: true }) : remembered();
}
