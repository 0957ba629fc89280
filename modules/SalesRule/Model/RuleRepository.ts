import { purge } from '#framework/cache';
import { db, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, NotFoundError } from '#framework/error';
import {
  parseInput,
  searchTable,
  type SearchCriteria,
  type SearchFields,
  type SearchResults,
} from '#framework/webapi';
import { assertAmount, assertReach } from '#modules/Rule/Api/priceRule';
import { CartConditions } from '../Api/CartConditions';
import { CartRules, cartRuleSchema, type CartRule, type CartRuleInput } from '../Api/CartRules';
import { DiscountActions } from '../Api/DiscountActions';
import { ItemConditions } from '../Api/ItemConditions';
import { writeCoupon } from './couponRows';
import { readRules, SALES_RULE_TAG } from './ruleRows';

const FIELDS: SearchFields = {
  rule_id: { expression: sql`rule_id`, type: 'number' },
  name: { expression: sql`name` },
  description: { expression: sql`description` },
  is_active: { expression: sql`is_active::int`, type: 'number' },
  from_date: { expression: sql`from_date` },
  to_date: { expression: sql`to_date` },
  sort_order: { expression: sql`sort_order`, type: 'number' },
  coupon_type: { expression: sql`coupon_type` },
  simple_action: { expression: sql`simple_action` },
  discount_amount: { expression: sql`discount_amount`, type: 'number' },
};

async function withCodes(ids: number[]): Promise<CartRule[]> {
  const ruleId = { in: ids };
  const coupons = await db().salesRuleCoupon.findMany({ where: { ruleId, isPrimary: true } });
  const codes = new Map(coupons.map((coupon) => [coupon.ruleId, coupon.code]));
  const rules = (await readRules({ ruleId })).map((rule) => ({
    ...rule,
    couponCode: codes.get(rule.ruleId) ?? '',
  }));
  return rules.sort((first, second) => ids.indexOf(first.ruleId) - ids.indexOf(second.ruleId));
}

async function writeOwnCode(ruleId: number, code: string): Promise<void> {
  const table = db().salesRuleCoupon;
  const where = { ruleId, isPrimary: true };
  if (code) await writeCoupon({ ...where, code }, (await table.findFirst({ where }))?.couponId, 'couponCode');
  else await table.deleteMany({ where });
}

export default class RuleRepository extends CartRules {
  static inject = { carts: CartConditions, items: ItemConditions, actions: DiscountActions };
  constructor(private readonly deps: Deps<typeof RuleRepository>) {
    super();
  }

  async get(ruleId: number): Promise<CartRule> {
    const [rule] = await withCodes([ruleId]);
    if (!rule) throw new NotFoundError('There is no cart price rule with the id %1.', ruleId);
    return rule;
  }

  async getList(criteria: SearchCriteria = {}): Promise<SearchResults<CartRule>> {
    const source = { columns: sql`rule_id AS id`, from: sql`salesrule`, fields: FIELDS };
    const found = await searchTable<{ id: number }>(source, criteria);
    return { ...found, items: await withCodes(found.items.map(({ id }) => id)) };
  }

  async save(input: CartRuleInput): Promise<CartRule> {
    const { ruleId, couponCode, ...rule } = parseInput(cartRuleSchema, input);
    await this.assertValid(rule);
    const data = {
      ...rule,
      condition: rule.condition as object,
      actionCondition: rule.actionCondition as object,
    };
    return transaction(async () => {
      if (ruleId) await this.get(ruleId);
      const table = db().salesRule;
      const saved = await (ruleId ? table.update({ where: { ruleId }, data }) : table.create({ data }));
      const code = rule.couponType === 'NO_COUPON' ? '' : couponCode;
      if (code !== undefined) await writeOwnCode(saved.ruleId, code);
      await purge([SALES_RULE_TAG]);
      return this.get(saved.ruleId);
    });
  }

  deleteById(ruleId: number): Promise<boolean> {
    return transaction(async () => {
      await this.get(ruleId);
      await db().salesRule.delete({ where: { ruleId } });
      await purge([SALES_RULE_TAG]);
      return true;
    });
  }

  private async assertValid(rule: Omit<CartRule, 'ruleId'>): Promise<void> {
    await assertReach(rule);
    const action = this.deps.actions.find(rule.simpleAction);
    if (!action) throw new FieldError('simpleAction', 'There is no discount action "%1".', rule.simpleAction);
    assertAmount('discountAmount', rule.discountAmount);
    assertAmount('discountQty', rule.discountQty);
    action.assertValid?.(rule);
    await this.deps.carts.assertField('condition', rule.condition);
    await this.deps.items.assertField('actionCondition', rule.actionCondition);
  }
}
