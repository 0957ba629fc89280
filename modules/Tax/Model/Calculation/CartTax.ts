import { configFlag, configValue } from '#framework/config';
import { Decimal, roundMoney } from '#modules/Directory/Api/money';
import type { Calculation, Charge, LineCharge } from '#modules/Quote/Api/TotalCollector';
import type { Place } from './levy';
import Rounder, { type Algorithm } from './Rounder';
import { assumedPlace, type LocalTariff } from './Tariff';
import { taxRow, type Row, type TaxedRow } from './taxRow';

const ZERO = new Decimal(0);

export function taxedPlace({ cart, isVirtual }: Calculation): Place {
  const basis = configValue('tax/calculation/based_on');
  if (basis === 'origin') return assumedPlace();
  const { billingAddress, shippingAddress } = cart;
  const addresses = basis === 'billing' || isVirtual ? [billingAddress, shippingAddress] : [shippingAddress];
  return addresses.find((address) => address?.countryId) ?? assumedPlace();
}

export function algorithm(): Algorithm {
  return configValue('tax/calculation/algorithm') as Algorithm;
}

export function shippingClassId(): number {
  return Number(configValue('tax/classes/shipping_tax_class') ?? 0);
}

/** One pass over a cart: its lines in order, and then shipping. */
export default class CartTax {
  private readonly rounder: Rounder;
  private readonly isAfterDiscount = configFlag('tax/calculation/apply_after_discount');

  constructor(
    private readonly calculation: Calculation,
    private readonly tariff: LocalTariff,
  ) {
    this.rounder = new Rounder(algorithm(), calculation.currency);
  }

  taxLines(): void {
    for (const charge of this.calculation.lines) this.write(charge, this.lineRow(charge));
  }

  /** What shipping would come to at another price. Call it between the lines and shipping. */
  quoteShipping(price: Decimal): TaxedRow {
    return taxRow({ ...this.shippingRow(price), discount: ZERO }, this.rounder.fork());
  }

  taxShipping(): void {
    const { shipping } = this.calculation;
    if (shipping.enteredPrice.gt(0)) this.write(shipping, this.shippingRow(shipping.enteredPrice));
  }

  private lineRow(charge: LineCharge): Row {
    const { item, taxClassId, catalogPrice } = charge.line;
    const includesTax = configFlag('tax/calculation/price_includes_tax');
    const row = this.rowOf(charge, charge.enteredPrice, taxClassId, includesTax);
    if (item.customPrice === null || !configFlag('tax/calculation/apply_tax_on')) return row;
    const { taxedPrice } = this.rowOf(charge, new Decimal(catalogPrice), taxClassId, includesTax);
    return { ...row, taxedPrice };
  }

  private shippingRow(price: Decimal): Row {
    const includesTax = configFlag('tax/calculation/shipping_includes_tax');
    return this.rowOf(this.calculation.shipping, price, shippingClassId(), includesTax);
  }

  private rowOf(charge: Charge, price: Decimal, classId: number, includesTax: boolean): Row {
    const unitPrice = includesTax ? this.tariff.localGross(price, classId) : price;
    return {
      qty: charge.qty,
      unitPrice,
      taxedPrice: unitPrice,
      includesTax,
      discount: this.isAfterDiscount ? charge.discountAmount : ZERO,
      levy: this.tariff.levyFor(classId),
    };
  }

  private write(charge: Charge, row: Row): void {
    Object.assign(charge, taxRow(row, this.rounder));
    const unitPrice = configFlag('tax/calculation/discount_tax') ? charge.priceInclTax : charge.price;
    // Tax that is added after the discount shrinks with it, so only the net price is there to be taken off.
    const payable = this.isAfterDiscount && !row.includesTax ? charge.rowTotal : charge.rowTotalInclTax;
    const limit = Decimal.min(roundMoney(unitPrice.times(charge.qty), this.rounder.currency), payable);
    charge.discountBasis = { unitPrice, limit };
  }
}
