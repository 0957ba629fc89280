import { configValue } from '#framework/config';
import type { StoreView } from '#framework/context';
import { __ } from '#framework/i18n';

export const CONDITION_NAMES = ['package_value_with_discount', 'package_weight', 'package_qty'] as const;
export type ConditionName = (typeof CONDITION_NAMES)[number];

/** Each condition's heading in Magento's file, and the word that marks a column as that condition's. */
export const CONDITION_COLUMNS: Readonly<Record<ConditionName, { heading: string; pattern: RegExp }>> = {
  package_value_with_discount: { heading: 'Order Subtotal (and above)', pattern: /subtotal|package_value/ },
  package_weight: { heading: 'Weight (and above)', pattern: /weight/ },
  package_qty: { heading: '# of Items (and above)', pattern: /items|qty|quantity/ },
};

export function conditionLabel(condition: ConditionName): string {
  return {
    package_value_with_discount: __('Price vs. Destination'),
    package_weight: __('Weight vs. Destination'),
    package_qty: __('# of Items vs. Destination'),
  }[condition];
}

export function activeCondition(store?: StoreView): ConditionName {
  const chosen = configValue('carriers/tablerate/condition_name', store);
  return CONDITION_NAMES.find((name) => name === chosen) ?? 'package_value_with_discount';
}
