import type { LineCharge } from '#modules/Quote/Api/TotalCollector';
import { ConditionSet } from '#modules/Rule/Api/ConditionSet';
import type { ProductFamily } from '#modules/Rule/Api/ProductConditions';

/** @api */
export interface ItemSubject {
  charge: LineCharge;
  family: ProductFamily;
}

/** Conditions about one line of a cart. @api */
export class ItemConditions extends ConditionSet<ItemSubject> {}
