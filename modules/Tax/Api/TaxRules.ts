import { z } from 'zod';
import { searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import { code, wholeNumber } from './fields';

const ids = z.array(wholeNumber).min(1);

/** @api */
export const taxRuleSchema = z.object({
  id: wholeNumber.optional(),
  code,
  /** Rules of one priority add up. A higher one is charged on the lower ones' tax too. */
  priority: wholeNumber.default(0),
  position: wholeNumber.default(0),
  /** Charges the rule on the price alone, whatever its priority. */
  calculateSubtotal: z.boolean().default(false),
  customerTaxClassIds: ids,
  productTaxClassIds: ids,
  taxRateIds: ids,
});
/** @api */
export type TaxRuleInput = z.input<typeof taxRuleSchema>;
/** @api */
export type TaxRule = Required<z.infer<typeof taxRuleSchema>>;

const byId = z.object({ ruleId: wholeNumber });

/** @api */
export abstract class TaxRules {
  static schemas = {
    get: { input: byId, output: taxRuleSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(taxRuleSchema) },
    save: { input: z.object({ rule: taxRuleSchema }), output: taxRuleSchema },
    deleteById: { input: byId, output: z.boolean() },
  };

  /** @throws NotFoundError */
  abstract get(ruleId: number): Promise<TaxRule>;
  abstract getList(criteria?: SearchCriteria): Promise<SearchResults<TaxRule>>;
  /** @throws FieldError */
  abstract save(rule: TaxRuleInput): Promise<TaxRule>;
  abstract deleteById(ruleId: number): Promise<boolean>;
}
