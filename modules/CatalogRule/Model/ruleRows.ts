import { cachedValue } from '#framework/cache';
import { currentTransaction, db, queryOne, sql } from '#framework/db';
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
export async function activeRules(): Promise<CatalogRule[]> {
  if (!currentTransaction()) return remembered();
  const any = await queryOne(sql`SELECT 1 FROM catalogrule WHERE is_active = ${true} LIMIT 1`);
  return any ? readRules({ isActive: true }) : [];
}
