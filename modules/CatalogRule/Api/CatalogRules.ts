import { z } from 'zod';
import { decimal } from '#framework/webapi';
import { priceRuleSchema, wholeNumber } from '#modules/Rule/Api/priceRule';

/** @api */
export const catalogRuleSchema = priceRuleSchema.extend({
  ruleId: wholeNumber.optional(),
  simpleAction: z.enum(['by_percent', 'by_fixed', 'to_percent', 'to_fixed']).default('by_percent'),
  discountAmount: decimal(),
});
/** @api */
export type CatalogRuleInput = z.input<typeof catalogRuleSchema>;
/** @api */
export type CatalogRule = Required<z.infer<typeof catalogRuleSchema>>;

/** Each change reprices the listings in one transaction. @api */
export abstract class CatalogRules {
  /** @throws NotFoundError */
  abstract get(ruleId: number): Promise<CatalogRule>;
  /** Replaces the whole rule. @throws FieldError */
  abstract save(rule: CatalogRuleInput): Promise<CatalogRule>;
  abstract deleteById(ruleId: number): Promise<void>;
}
