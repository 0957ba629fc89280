import { z } from 'zod';
import type { UserError } from '#framework/error';
import { decimal, searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import { code, wholeNumber } from './fields';

/** @api */
export const taxRateSchema = z.object({
  id: wholeNumber.optional(),
  code,
  taxCountryId: z.string(),
  /** 0 for any. */
  taxRegionId: wholeNumber.default(0),
  /** `*` for any, `100*` for a prefix, or `10001-10099` for a range. */
  taxPostcode: z.string().max(32).default('*'),
  /** With it, `zipFrom` and `zipTo` replace the postcode. */
  zipIsRange: wholeNumber.optional(),
  zipFrom: wholeNumber.nullish(),
  zipTo: wholeNumber.nullish(),
  /** A percentage. */
  rate: decimal(),
  /** What shoppers read in place of the code. */
  titles: z.array(z.object({ storeId: wholeNumber, value: z.string().max(255) })).default([]),
});
/** @api */
export type TaxRateInput = z.input<typeof taxRateSchema>;
/** @api */
export type TaxRate = z.infer<typeof taxRateSchema> & { id: number };

/** @api */
export type RateResult = { id: number; isNew: boolean; error?: undefined } | { error: UserError };

const byId = z.object({ rateId: wholeNumber });

/** @api */
export abstract class TaxRates {
  static schemas = {
    get: { input: byId, output: taxRateSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(taxRateSchema) },
    save: { input: z.object({ taxRate: taxRateSchema }), output: taxRateSchema },
    deleteById: { input: byId, output: z.boolean() },
  };

  /** @throws NotFoundError */
  abstract get(rateId: number): Promise<TaxRate>;
  abstract getList(criteria?: SearchCriteria): Promise<SearchResults<TaxRate>>;
  /** @throws FieldError */
  abstract save(taxRate: TaxRateInput): Promise<TaxRate>;
  /**
   * Creates or replaces rates by their code, in a constant number of statements. Each is saved or refused by itself.
   * @returns One result for each input, in order.
   */
  abstract saveMany(taxRates: readonly TaxRateInput[]): Promise<RateResult[]>;
  /** @throws UserError while a rule uses it. */
  abstract deleteById(rateId: number): Promise<boolean>;
}
