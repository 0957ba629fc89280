import { z } from 'zod';
import { searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import { wholeNumber } from '#modules/Rule/Api/priceRule';

/** @api */
export const couponSchema = z.object({
  couponId: wholeNumber.optional(),
  ruleId: wholeNumber,
  code: z.string().trim().min(1).max(255),
  /** Without one, the rule's `usesPerCoupon` counts. */
  usageLimit: wholeNumber.nullish(),
  /** Counts besides the rule's `usesPerCustomer`. */
  usagePerCustomer: wholeNumber.nullish(),
  /** Whether it is the code on the rule's form. */
  isPrimary: z.boolean().optional(),
});
const storedSchema = couponSchema.extend({
  couponId: z.number(),
  timesUsed: z.number(),
  createdAt: z.date(),
});
/** @api */
export type CouponInput = z.infer<typeof couponSchema>;
/** @api */
export type Coupon = z.infer<typeof storedSchema>;

/** @api */
export const couponSpecSchema = z.object({
  ruleId: wholeNumber,
  quantity: wholeNumber.min(1).max(100_000),
  /** Without prefix, suffix and delimiters. */
  length: wholeNumber.min(1).max(64).default(12),
  format: z.enum(['alphanum', 'alpha', 'num']).default('alphanum'),
  prefix: z.string().trim().max(32).default(''),
  suffix: z.string().trim().max(32).default(''),
  delimiter: z.string().max(1).default('-'),
  delimiterAtEvery: wholeNumber.default(0),
});
/** @api */
export type CouponSpec = z.input<typeof couponSpecSchema>;

const byId = z.object({ couponId: wholeNumber });
const deletedSchema = z.object({ failedItems: z.array(z.string()), missingItems: z.array(z.string()) });
/** @api */
export type DeletedCoupons = z.infer<typeof deletedSchema>;

/** Codes are unique among all rules, ignoring case. @api */
export abstract class Coupons {
  static schemas = {
    get: { input: byId, output: storedSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(storedSchema) },
    save: {
      input: z.object({ coupon: couponSchema, couponId: wholeNumber.optional() }),
      output: storedSchema,
    },
    generate: { input: z.object({ couponSpec: couponSpecSchema }), output: z.array(z.string()) },
    deleteById: { input: byId, output: z.boolean() },
    deleteByIds: { input: z.object({ ids: z.array(wholeNumber) }), output: deletedSchema },
    deleteByCodes: { input: z.object({ codes: z.array(z.string()) }), output: deletedSchema },
  };

  /** @throws NotFoundError */
  abstract get(couponId: number): Promise<Coupon>;
  abstract getList(criteria?: SearchCriteria): Promise<SearchResults<Coupon>>;
  /** @throws FieldError */
  abstract save(coupon: CouponInput, couponId?: number): Promise<Coupon>;
  /** Makes exactly that many random codes. @throws FieldError if they would be easy to guess. */
  abstract generate(spec: CouponSpec): Promise<string[]>;
  abstract deleteById(couponId: number): Promise<boolean>;
  abstract deleteByIds(ids: readonly number[]): Promise<DeletedCoupons>;
  abstract deleteByCodes(codes: readonly string[]): Promise<DeletedCoupons>;
}
