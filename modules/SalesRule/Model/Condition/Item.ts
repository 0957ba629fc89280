import { __ } from '#framework/i18n';
import { comparison } from '#modules/Rule/Api/compare';
import type { Condition, ConditionField, ConditionType, Test } from '#modules/Rule/Api/condition';
import type { ItemSubject } from '../../Api/ItemConditions';

const FIGURES = {
  quote_item_price: { label: 'Price in the cart', key: 'price' },
  quote_item_qty: { label: 'Quantity in the cart', key: 'qty' },
  quote_item_row_total: { label: 'Row total in the cart', key: 'rowTotal' },
} as const;

export default class Item implements ConditionType<ItemSubject> {
  fields(): ConditionField[] {
    return Object.entries(FIGURES).map(([attribute, { label }]) => ({
      attribute,
      label: __(label),
      group: __('Cart item'),
      input: 'number',
    }));
  }

  compile(condition: Condition, field: ConditionField): Test<ItemSubject> {
    const test = comparison(condition, field);
    const { key } = FIGURES[field.attribute as keyof typeof FIGURES];
    return ({ charge }) => test(charge[key]);
  }
}
