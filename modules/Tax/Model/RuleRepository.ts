import { db, query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, NotFoundError } from '#framework/error';
import { parseInput, searchTable, type SearchCriteria, type SearchResults } from '#framework/webapi';
import { TaxClasses } from '../Api/TaxClasses';
import { TaxRules, taxRuleSchema, type TaxRule, type TaxRuleInput } from '../Api/TaxRules';
import { changeTaxes } from './storage';
import { RULES } from './tables';

const CLASS_FIELDS = [
  ['customerTaxClassIds', 'CUSTOMER', 'There is no customer tax class with the id %1.'],
  ['productTaxClassIds', 'PRODUCT', 'There is no product tax class with the id %1.'],
] as const;

export default class RuleRepository extends TaxRules {
  static inject = { classes: TaxClasses };
  constructor(private readonly deps: Deps<typeof RuleRepository>) {
    super();
  }

  async get(id: number): Promise<TaxRule> {
    const rule = await db().taxRule.findUnique({ where: { id } });
    if (!rule) throw new NotFoundError('There is no tax rule with the id %1.', id);
    return rule;
  }

  getList(criteria: SearchCriteria = {}): Promise<SearchResults<TaxRule>> {
    return searchTable(RULES, criteria);
  }

  save(input: TaxRuleInput): Promise<TaxRule> {
    const { id, ...data } = parseInput(taxRuleSchema, input);
    return changeTaxes(async () => {
      if (id) await this.get(id);
      const table = db().taxRule;
      const namesake = await table.findUnique({ where: { code: data.code } });
      if (namesake && namesake.id !== id) {
        throw new FieldError('code', 'There is already a tax rule named "%1".', data.code);
      }
      await this.assertPartsExist(data);
      return id ? table.update({ where: { id }, data }) : table.create({ data });
    });
  }

  deleteById(id: number): Promise<boolean> {
    return changeTaxes(async () => {
      await this.get(id);
      await db().taxRule.delete({ where: { id } });
      return true;
    });
  }

  private async assertPartsExist(rule: Omit<TaxRule, 'id'>): Promise<void> {
    for (const [field, type, phrase] of CLASS_FIELDS) {
      const known = (await this.deps.classes.list(type)).map(({ classId }) => classId);
      const unknown = rule[field].find((id) => !known.includes(id));
      if (unknown !== undefined) throw new FieldError(field, phrase, unknown);
    }
    const [missing] = await query<{ id: number }>(
      sql`SELECT unnest(${rule.taxRateIds}::int[]) AS id EXCEPT SELECT id FROM tax_rate`,
    );
    if (missing) throw new FieldError('taxRateIds', 'There is no tax rate with the id %1.', missing.id);
  }
}
