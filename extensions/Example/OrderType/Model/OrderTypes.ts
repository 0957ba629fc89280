import { __ } from 'cerise-commerce/framework/i18n';
import type { Option, OptionSource } from 'cerise-commerce/framework/layout';

/** The key in the extension attributes of a cart and its order. */
export const ORDER_TYPE = 'example_order_type';
export const INPUT_NAME = `order[${ORDER_TYPE}]`;

export function orderTypes(): Option[] {
  return [
    { value: 'phone', label: __('Telephone') },
    { value: 'counter', label: __('Shop counter') },
    { value: 'replacement', label: __('Replacement') },
  ];
}

export default class OrderTypes implements OptionSource {
  toOptionArray(): Option[] {
    return orderTypes();
  }
}
