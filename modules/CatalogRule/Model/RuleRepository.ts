import { purge } from '#framework/cache';
import { db, transaction } from '#framework/db';
import { argument, type Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { enqueue } from '#framework/jobs';
import { parseInput } from '#framework/webapi';
import { assertAmount, assertReach } from '#modules/Rule/Api/priceRule';
import { ProductConditions } from '#modules/Rule/Api/ProductConditions';
import {
  CatalogRules,
  catalogRuleSchema,
  type CatalogRule,
  type CatalogRuleInput,
} from '../Api/CatalogRules';
import RepriceJob from './RepriceJob';
import { CATALOG_RULE_TAG, readRules } from './ruleRows';

export default class RuleRepository extends CatalogRules {
  static inject = {
    conditions: ProductConditions,
    job: RepriceJob,
    /** A catalog with more products is repriced by a job. */
    inlineLimit: argument(3_000),
  };
  constructor(private readonly deps: Deps<typeof RuleRepository>) {
    super();
  }

  async get(ruleId: number): Promise<CatalogRule> {
    const [rule] = await readRules({ ruleId });
    if (!rule) throw new NotFoundError('There is no catalog price rule with the id %1.', ruleId);
    return rule;
  }

  async save(input: CatalogRuleInput): Promise<CatalogRule> {
    const { ruleId, ...rule } = parseInput(catalogRuleSchema, input);
    await assertReach(rule);
    assertAmount('discountAmount', rule.discountAmount, rule.simpleAction.endsWith('percent'));
    await this.deps.conditions.assertField('condition', rule.condition);
    const data = { ...rule, condition: rule.condition as object };
    return transaction(async () => {
      const before = ruleId ? await this.get(ruleId) : undefined;
      const table = db().catalogRule;
      const saved = await (ruleId ? table.update({ where: { ruleId }, data }) : table.create({ data }));
      if (before?.isActive || saved.isActive) await this.reprice();
      return this.get(saved.ruleId);
    });
  }

  deleteById(ruleId: number): Promise<void> {
    return transaction(async () => {
      const { isActive } = await this.get(ruleId);
      await db().catalogRule.delete({ where: { ruleId } });
      if (isActive) await this.reprice();
    });
  }

  /** Call it in the transaction that changed what the rules match. */
  async reprice(): Promise<void> {
    await purge([CATALOG_RULE_TAG]);
    if ((await db().catalogProduct.count()) <= this.deps.inlineLimit) await this.deps.job.execute();
    else await enqueue(RepriceJob, null, { key: 'catalogrule_reprice' });
  }
}
