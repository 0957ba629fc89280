import { currentStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { Products } from '#modules/Catalog/Api/Products';
import type { CartLine } from '#modules/Quote/Api/CartLine';
import type { Calculation } from '#modules/Quote/Api/TotalCollector';
import type { Condition } from '#modules/Rule/Api/condition';
import { CartConditions } from '../../Api/CartConditions';
import type { CartRule } from '../../Api/CartRules';
import { DiscountActions } from '../../Api/DiscountActions';
import { ItemConditions, type ItemSubject } from '../../Api/ItemConditions';
import { rulesOpenTo } from '../eligibility';
import type { ReadyRule } from './DiscountRun';

export interface Offered {
  rules: ReadyRule[];
  items: ItemSubject[];
}

const NEEDS_NO_PRODUCTS = new Set(['combine', 'cart', 'item', 'found', 'subselect']);

function needsProducts({ type, conditions = [] }: Condition): boolean {
  return !NEEDS_NO_PRODUCTS.has(type) || conditions.some(needsProducts);
}

function familyIds({ typeId, productId, stockLines }: CartLine): number[] {
  const variants = typeId === 'configurable' ? stockLines.map((line) => line.productId) : [];
  return [...new Set([...variants, productId])];
}

function labelOf({ storeLabels, name }: CartRule): string {
  const labelFor = (id: number): string | undefined =>
    storeLabels.find(({ storeId }) => storeId === id)?.storeLabel;
  return labelFor(currentStore().id) || labelFor(0) || name;
}

/** Gets the rules that a cart may use ready, once for each calculation. */
export default class Promotions {
  static inject = {
    carts: CartConditions,
    items: ItemConditions,
    actions: DiscountActions,
    products: Products,
  };
  private readonly known = new WeakMap<Calculation, Offered>();
  constructor(private readonly deps: Deps<typeof Promotions>) {}

  async offeredTo(calculation: Calculation): Promise<Offered> {
    const offered = this.known.get(calculation) ?? (await this.load(calculation));
    this.known.set(calculation, offered);
    return offered;
  }

  private async load({ cart, lines }: Calculation): Promise<Offered> {
    const rules = lines.length > 0 ? await rulesOpenTo(cart) : [];
    const isAsked = rules.some(
      (rule) => needsProducts(rule.condition) || needsProducts(rule.actionCondition),
    );
    const products = isAsked
      ? await this.deps.products.getMany(lines.flatMap(({ line }) => familyIds(line)))
      : null;
    const ready = await Promise.all(rules.map((rule) => this.compile(rule)));
    return {
      rules: ready.filter((rule) => rule !== undefined),
      items: lines.map((charge) => ({
        charge,
        family: familyIds(charge.line).flatMap((id) => products?.get(id) ?? []),
      })),
    };
  }

  private async compile(rule: CartRule): Promise<ReadyRule | undefined> {
    const action = this.deps.actions.find(rule.simpleAction);
    if (!action) return undefined;
    const matchesCart = await this.deps.carts.compile(rule.condition);
    const matchesItem = await this.deps.items.compile(rule.actionCondition);
    return { rule, label: labelOf(rule), action, matchesCart, matchesItem };
  }
}
