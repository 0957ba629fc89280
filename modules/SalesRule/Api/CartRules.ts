import { z } from 'zod';
import { decimal, type SearchCriteria, type SearchResults } from '#framework/webapi';
import { conditionSchema, NO_CONDITIONS } from '#modules/Rule/Api/condition';
import { priceRuleSchema, wholeNumber } from '#modules/Rule/Api/priceRule';

/** @api */
export const FREE_SHIPPING = { none: 0, matchingItems: 1, wholeCart: 2 } as const;

/** A limit of 0 is no limit. @api */
export const cartRuleSchema = priceRuleSchema.extend({
  ruleId: wholeNumber.optional(),
  couponType: z.enum(['NO_COUPON', 'SPECIFIC_COUPON']).default('NO_COUPON'),
  /** The rule's own code, besides any generated ones. Left out, it stays; empty, it is deleted. */
  couponCode: z.string().trim().max(255).optional(),
  usesPerCoupon: wholeNumber.default(0),
  usesPerCustomer: wholeNumber.default(0),
  /** Which items get the discount. */
  actionCondition: conditionSchema.default(NO_CONDITIONS),
  /** A name in the `actions` of `Cerise\SalesRule\Api\DiscountActions`. */
  simpleAction: z.string().default('by_percent'),
  discountAmount: decimal().default('0'),
  discountQty: decimal().default('0'),
  discountStep: wholeNumber.default(0),
  applyToShipping: z.boolean().default(false),
  simpleFreeShipping: wholeNumber.max(FREE_SHIPPING.wholeCart).default(FREE_SHIPPING.none),
  /** What shoppers read. Store view 0 stands for all. */
  storeLabels: z.array(z.object({ storeId: wholeNumber, storeLabel: z.string().max(255) })).default([]),
});
/** @api */
export type CartRuleInput = z.input<typeof cartRuleSchema>;
/** @api */
export type CartRule = z.infer<typeof cartRuleSchema> & { ruleId: number };

/** @api */
export abstract class CartRules {
  /** @throws NotFoundError */
  abstract get(ruleId: number): Promise<CartRule>;
  abstract getList(criteria?: SearchCriteria): Promise<SearchResults<CartRule>>;
  /** Replaces the whole rule. @throws FieldError */
  abstract save(rule: CartRuleInput): Promise<CartRule>;
  /** Deletes its coupons too. Orders keep their discounts. */
  abstract deleteById(ruleId: number): Promise<boolean>;
}
