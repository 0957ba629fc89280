import type { Product } from '#modules/Catalog/Api/product';
import { ConditionSet } from './ConditionSet';

/** A product, followed by its parent if it is a variant. @api */
export type ProductFamily = readonly Product[];

/**
 * Conditions about a product. One is met when any member of the family meets it.
 * In SQL, the family is the product and its children.
 * @example listing.list({ conditions: [await conditions.toSql(parseCondition(json), sql`product.product_id`)] })
 * @api
 */
export class ProductConditions extends ConditionSet<ProductFamily> {}
