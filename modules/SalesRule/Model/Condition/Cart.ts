import { __ } from '#framework/i18n';
import { countries } from '#modules/Directory/Api/countries';
import { sum } from '#modules/Directory/Api/money';
import type { CartAddress } from '#modules/Quote/Api/Cart';
import type { Calculation } from '#modules/Quote/Api/TotalCollector';
import { comparison } from '#modules/Rule/Api/compare';
import type { Condition, ConditionField, ConditionType, Test } from '#modules/Rule/Api/condition';
import type { CartSubject } from '../../Api/CartConditions';

interface Fact extends Pick<ConditionField, 'label' | 'input'> {
  read(calculation: Calculation): unknown;
}

function destination({ cart, isVirtual }: Calculation): CartAddress | null {
  return isVirtual ? cart.billingAddress : cart.shippingAddress;
}

const FACTS: Record<string, Fact> = {
  base_subtotal: {
    label: 'Subtotal without tax',
    input: 'number',
    read: ({ lines }) => sum(lines.map((line) => line.rowTotal)),
  },
  base_subtotal_total_incl_tax: {
    label: 'Subtotal with tax',
    input: 'number',
    read: ({ lines }) => sum(lines.map((line) => line.rowTotalInclTax)),
  },
  base_subtotal_with_discount: {
    label: 'Subtotal after earlier discounts',
    input: 'number',
    read: ({ lines }) => sum(lines.map((line) => line.rowTotal.minus(line.discountAmount))),
  },
  total_qty: {
    label: 'Total quantity',
    input: 'number',
    read: ({ lines }) => sum(lines.map(({ qty }) => qty)),
  },
  weight: {
    label: 'Total weight',
    input: 'number',
    read: ({ lines }) => sum(lines.map(({ line, qty }) => qty.times(line.isVirtual ? 0 : line.weight))),
  },
  payment_method: { label: 'Payment method code', input: 'text', read: ({ cart }) => cart.payment?.method },
  shipping_method: { label: 'Shipping method code', input: 'text', read: ({ cart }) => cart.shippingMethod },
  country_id: { label: 'Shipping country', input: 'choice', read: (sheet) => destination(sheet)?.countryId },
  region: {
    label: 'Shipping state or province',
    input: 'text',
    read: (sheet) => [destination(sheet)?.region, destination(sheet)?.regionCode],
  },
  postcode: { label: 'Shipping postcode', input: 'text', read: (sheet) => destination(sheet)?.postcode },
};

export default class Cart implements ConditionType<CartSubject> {
  fields(): ConditionField[] {
    return Object.entries(FACTS).map(([attribute, { label, input }]) => ({
      attribute,
      label: __(label),
      group: __('Cart'),
      input,
      get options() {
        return input === 'choice'
          ? countries().map(({ code, name }) => ({ value: code, label: name }))
          : undefined;
      },
    }));
  }

  compile(condition: Condition, field: ConditionField): Test<CartSubject> {
    const test = comparison(condition, field);
    return ({ calculation }) => test(FACTS[field.attribute]?.read(calculation));
  }
}
