import type { Deps } from '#framework/di';
import type { Observer } from '#framework/event';
import type { Attribute } from '#modules/Eav/Api/attribute';
import type { Condition } from '#modules/Rule/Api/condition';
import RuleRepository from '../Model/RuleRepository';
import { activeRules } from '../Model/ruleRows';

function mentions({ attribute, conditions = [] }: Condition, code: string): boolean {
  return attribute === code || conditions.some((child) => mentions(child, code));
}

/** Moving a category or changing an attribute can change what a rule matches, without any product being saved. */
export default class FollowCatalog implements Observer<{ attribute?: Attribute }> {
  static inject = { rules: RuleRepository };
  constructor(private readonly deps: Deps<typeof FollowCatalog>) {}

  async execute({ attribute }: { attribute?: Attribute }): Promise<void> {
    const code = attribute?.code ?? 'category_ids';
    if ((await activeRules()).some(({ condition }) => mentions(condition, code))) {
      await this.deps.rules.reprice();
    }
  }
}
