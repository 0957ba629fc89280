import { z } from 'zod';
import { searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import { code, wholeNumber } from './fields';

/** @api */
export const taxClassSchema = z.object({
  classId: wholeNumber.optional(),
  className: code,
  classType: z.enum(['PRODUCT', 'CUSTOMER']),
});
/** @api */
export type TaxClassInput = z.infer<typeof taxClassSchema>;
/** @api */
export type TaxClass = Required<TaxClassInput>;

const byId = z.object({ classId: wholeNumber });

/** @api */
export abstract class TaxClasses {
  static schemas = {
    get: { input: byId, output: taxClassSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(taxClassSchema) },
    save: {
      input: z.object({ taxClass: taxClassSchema, classId: wholeNumber.optional() }),
      output: z.number(),
    },
    deleteById: { input: byId, output: z.boolean() },
  };

  /** From memory. */
  abstract list(type: TaxClass['classType']): Promise<TaxClass[]>;
  /** @throws NotFoundError */
  abstract get(classId: number): Promise<TaxClass>;
  abstract getList(criteria?: SearchCriteria): Promise<SearchResults<TaxClass>>;
  /** @returns Its id. @throws FieldError */
  abstract save(taxClass: TaxClassInput, classId?: number): Promise<number>;
  /** @throws UserError while a rule, a product, a customer group or a setting uses it. */
  abstract deleteById(classId: number): Promise<boolean>;
}
