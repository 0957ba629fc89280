import type { Calculation } from '#modules/Quote/Api/TotalCollector';
import { ConditionSet } from '#modules/Rule/Api/ConditionSet';
import type { ItemSubject } from './ItemConditions';

/** @api */
export interface CartSubject {
  /** With the discounts of earlier rules. Shipping's price is not known yet. */
  calculation: Calculation;
  items: readonly ItemSubject[];
}

/** Conditions about a whole cart. @api */
export class CartConditions extends ConditionSet<CartSubject> {}
