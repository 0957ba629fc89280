import type { z } from 'zod';
import { decimal } from '#framework/webapi';
import type { Decimal } from '#modules/Directory/Api/money';

/** The money of one line. A line costs `rowTotal + taxAmount + discountTaxCompensationAmount - discountAmount`. @api */
export const LINE_AMOUNTS = [
  'originalPrice',
  'price',
  'priceInclTax',
  'rowTotal',
  'rowTotalInclTax',
  'taxAmount',
  'discountAmount',
  'discountTaxCompensationAmount',
] as const;

/**
 * The money of a cart or an order. `taxAmount` and `discountAmount` include shipping's share.
 * As in Magento, `discountAmount` is negative here, and every other discount figure is positive.
 * @api
 */
export const TOTAL_AMOUNTS = [
  'subtotal',
  'subtotalInclTax',
  'discountAmount',
  'taxAmount',
  'discountTaxCompensationAmount',
  'shippingAmount',
  'shippingInclTax',
  'shippingTaxAmount',
  'shippingDiscountAmount',
  'shippingDiscountTaxCompensationAmount',
  'feeAmount',
  'grandTotal',
] as const;

/** Each figure in the display currency, and under `base…` in the currency that is charged. @api */
export type Twins<Name extends string, Value = string> = Record<Name | `base${Capitalize<Name>}`, Value>;

/** @api */
export type LineAmounts = Twins<(typeof LINE_AMOUNTS)[number]>;
/** @api */
export type TotalAmounts = Twins<(typeof TOTAL_AMOUNTS)[number]>;

export function baseName(name: string): string {
  return `base${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}

/** Builds a value for each name and for its `base…` twin. */
export function mapTwins<Name extends string, Value>(
  names: readonly Name[],
  valueOf: (key: keyof Twins<Name>) => Value,
): Twins<Name, Value> {
  const keys = names.flatMap((name) => [name, baseName(name)]) as (keyof Twins<Name>)[];
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Twins<Name, Value>;
}

/** The fields of a REST schema for these figures and their twins. */
export function twinSchemas<Name extends string>(names: readonly Name[]): Twins<Name, z.ZodString> {
  return mapTwins(names, () => decimal());
}

export function pairUp<Name extends string>(
  names: readonly Name[],
  shown: Record<Name, Decimal>,
  base: Record<Name, Decimal>,
): Twins<Name> {
  const entries = names.flatMap((name) => [
    [name, shown[name].toString()],
    [baseName(name), base[name].toString()],
  ]);
  return Object.fromEntries(entries) as Twins<Name>;
}
