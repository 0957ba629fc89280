import { currentStore } from '#framework/context';
import { query, sql } from '#framework/db';
import { lazy, type Deps } from '#framework/di';
import type { PriceAdjustment, PriceModifier } from '#modules/Catalog/Api/price';
import type { Product } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { ProductTypes } from '#modules/Catalog/Api/ProductTypes';
import { baseCurrency, Decimal, roundMoney } from '#modules/Directory/Api/money';
import { isWithin, periodBetween, type Period } from '#modules/Eav/Api/dates';
import { ProductConditions } from '#modules/Rule/Api/ProductConditions';
import type { CatalogRule } from '../Api/CatalogRules';
import { activeRules } from './ruleRows';

type TimedRule = CatalogRule & { period: Period };

const CONFIGURABLE = 'configurable';

const ACTIONS: Record<CatalogRule['simpleAction'], (price: Decimal, amount: string) => Decimal> = {
  by_percent: (price, amount) => price.minus(price.times(amount).dividedBy(100)),
  by_fixed: (price, amount) => Decimal.max(price.minus(amount), 0),
  to_percent: (price, amount) => price.times(amount).dividedBy(100),
  to_fixed: (price, amount) => Decimal.min(price, amount),
};

function rulePrice(regular: Decimal, rules: readonly CatalogRule[], currency: string): Decimal {
  let price = regular;
  for (const rule of rules) {
    price = roundMoney(ACTIONS[rule.simpleAction](price, rule.discountAmount), currency);
    if (rule.stopRulesProcessing) break;
  }
  return price;
}

/** Rules work on the regular price. The shopper pays that result, or a special or tier price if it is lower. */
export default class RulePrices implements PriceModifier {
  static inject = {
    conditions: lazy(ProductConditions),
    products: lazy(Products),
    types: lazy(ProductTypes),
  };
  constructor(private readonly deps: Deps<typeof RulePrices>) {}

  async load(products: readonly Product[]): Promise<PriceAdjustment> {
    const rulesOf = await this.match(products);
    const currency = baseCurrency();
    return {
      apply(product, price, { customerGroupId, at }) {
        const rules = (rulesOf.get(product.id) ?? []).filter(
          (rule) => rule.customerGroupIds.includes(customerGroupId) && isWithin(rule.period, at),
        );
        if (rules.length === 0) return price;
        const regular = new Decimal(String(product.attributes['price'] ?? 0));
        return Decimal.min(price, rulePrice(regular, rules, currency));
      },
      changeMoments: ({ id }) =>
        (rulesOf.get(id) ?? []).flatMap(({ period }) => Object.values<Date>({ ...period })),
    };
  }

  private async match(products: readonly Product[]): Promise<Map<number, TimedRule[]>> {
    const { websiteId } = currentStore();
    const now = new Date();
    const rules = (await activeRules())
      .filter(({ websiteIds }) => websiteIds.includes(websiteId))
      .map((rule) => ({ ...rule, period: periodBetween(rule.fromDate, rule.toDate) }))
      .filter(({ period }) => !period.to || period.to > now);
    if (rules.length === 0) return new Map();

    const tests = await Promise.all(rules.map(({ condition }) => this.deps.conditions.compile(condition)));
    const parents = await this.parentsOf(products);
    return new Map(
      products.map((product) => {
        const family = [product, ...(parents.get(product.id) ?? [])];
        return [product.id, rules.filter((_rule, index) => tests[index]?.(family))];
      }),
    );
  }

  /** A parent that is being saved is newer than the table of relations, so those at hand are asked directly. */
  private async parentsOf(products: readonly Product[]): Promise<Map<number, Product[]>> {
    const ids = products.map(({ id }) => id);
    const absent = await query<{ id: number }>(sql`
      SELECT DISTINCT id FROM catalog_product_relation JOIN catalog_product ON id = parent_id
      WHERE child_id = ANY(${ids}) AND type_id = ${CONFIGURABLE} AND id <> ALL(${ids})`);
    const fetched = absent.length > 0 ? await this.deps.products.getMany(absent.map(({ id }) => id)) : [];
    const parents = new Map<number, Product[]>();
    for (const parent of [...products, ...fetched.values()].filter(({ typeId }) => typeId === CONFIGURABLE)) {
      for (const childId of this.deps.types.find(CONFIGURABLE)?.childIds(parent) ?? []) {
        parents.set(childId, [...(parents.get(childId) ?? []), parent]);
      }
    }
    return parents;
  }
}
