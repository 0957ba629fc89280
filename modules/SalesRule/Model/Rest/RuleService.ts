import { z } from 'zod';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import { wholeNumber } from '#modules/Rule/Api/priceRule';
import { CartRules, cartRuleSchema, type CartRule } from '../../Api/CartRules';
import { conditionPayloadSchema, fromPayload, toPayload } from './conditionPayload';

const payloadSchema = cartRuleSchema.extend({
  condition: conditionPayloadSchema.optional(),
  actionCondition: conditionPayloadSchema.optional(),
  timesUsed: z.number().optional(),
});
type Payload = z.infer<typeof payloadSchema>;

const byId = z.object({ ruleId: wholeNumber });

async function payloadsOf(rules: readonly CartRule[]): Promise<Payload[]> {
  const where = { ruleId: { in: rules.map(({ ruleId }) => ruleId) } };
  const uses = await db().salesRuleUsage.groupBy({ by: ['ruleId'], where, _count: true });
  return rules.map((rule) => ({
    ...rule,
    condition: toPayload(rule.condition, false),
    actionCondition: toPayload(rule.actionCondition, true),
    timesUsed: uses.find(({ ruleId }) => ruleId === rule.ruleId)?._count ?? 0,
  }));
}

/** Cart rules with their conditions in Magento's REST shape. */
export default class RuleService {
  static inject = { rules: CartRules };
  static schemas = {
    get: { input: byId, output: payloadSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(payloadSchema) },
    save: { input: z.object({ rule: payloadSchema, ruleId: wholeNumber.optional() }), output: payloadSchema },
    deleteById: { input: byId, output: z.boolean() },
  };
  constructor(private readonly deps: Deps<typeof RuleService>) {}

  async get(ruleId: number): Promise<Payload | undefined> {
    return (await payloadsOf([await this.deps.rules.get(ruleId)]))[0];
  }

  async getList(criteria?: SearchCriteria): Promise<SearchResults<Payload>> {
    const found = await this.deps.rules.getList(criteria);
    return { ...found, items: await payloadsOf(found.items) };
  }

  async save(rule: Payload, ruleId = rule.ruleId): Promise<Payload | undefined> {
    const saved = await this.deps.rules.save({
      ...rule,
      ruleId,
      condition: rule.condition && fromPayload(rule.condition),
      actionCondition: rule.actionCondition && fromPayload(rule.actionCondition),
    });
    return this.get(saved.ruleId);
  }

  deleteById(ruleId: number): Promise<boolean> {
    return this.deps.rules.deleteById(ruleId);
  }
}
