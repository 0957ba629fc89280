import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { currencyDigits, Decimal, roundMoney, sum } from '#modules/Directory/Api/money';
import type { Cart } from '../Api/Cart';
import type { CartLine } from '../Api/CartLine';
import { setChargePrice, type TotalCollector } from '../Api/TotalCollector';
import { calculateTotals } from '../Model/Total/calculateTotals';
import Subtotal from '../Model/Total/Subtotal';

const cart = { shippingMethod: null } as Cart;

function line(catalogPrice: string, qty = 1, more: Partial<CartLine> = {}) {
  const item = { qty: String(qty), customPrice: null };
  return { item, catalogPrice, regularPrice: catalogPrice, isPriced: true, ...more } as CartLine;
}

function total(
  lines: CartLine[],
  more: TotalCollector[] = [],
  baseCurrency = 'USD',
  display = { code: baseCurrency, rate: '1' },
) {
  return calculateTotals({ cart, lines, collectors: [new Subtotal(), ...more], baseCurrency, display });
}

/** Shipping at 5, a percentage off everything, then 19% tax on what is left. */
const shippingDiscountAndTax = (percent: number): TotalCollector => ({
  collect({ lines, shipping, currency }) {
    setChargePrice(shipping, new Decimal(5), new Decimal(5));
    for (const charge of [...lines, shipping]) {
      charge.discountAmount = roundMoney(charge.rowTotal.times(percent / 100), currency);
      charge.taxAmount = roundMoney(charge.rowTotal.minus(charge.discountAmount).times('0.19'), currency);
      charge.appliedTaxes.push({ code: 'DE', title: 'VAT', percent: '19', baseAmount: charge.taxAmount });
    }
  },
});

describe('totals', () => {
  it.each([
    ['USD', '30.03'],
    ['JPY', '30'],
    ['KWD', '30.018'],
  ])('round the unit price to the digits of %s before multiplying', async (currency, expected) => {
    expect((await total([line('10.0055', 3)], [], currency)).baseGrandTotal).toBe(expected);
  });

  it('list a line that is not on sale, and charge nothing for it', async () => {
    const totals = await total([line('7', 1, { isPriced: false }), line('3')]);
    expect(totals.items.map((item) => item.rowTotal)).toEqual(['0', '3']);
    expect(totals.grandTotal).toBe('3');
  });

  it('give a fee its own segment, and let a later collector replace a segment', async () => {
    const fee: TotalCollector = {
      collect: ({ fees }) => void fees.push({ code: 'wrap', title: 'Gift wrap', baseAmount: new Decimal(2) }),
      segments: () => [{ code: 'subtotal', title: 'Goods', value: '10', baseValue: '10', sortOrder: 10 }],
    };
    const { segments } = await total([line('10')], [fee]);
    expect(segments.map(({ title, value }) => `${title} ${value}`)).toEqual([
      'Goods 10',
      'Gift wrap 2',
      'Grand Total 12',
    ]);
  });

  it('add up in both currencies, whatever the rate, and keep a free order free', async () => {
    const currency = fc.constantFrom('USD', 'JPY', 'KWD');
    const lines = fc.array(fc.tuple(fc.nat(5_000_000), fc.integer({ min: 1, max: 9 })), { minLength: 1 });
    const rate = fc.integer({ min: 1, max: 2_000_000 });
    const property = fc.asyncProperty(
      lines,
      currency,
      currency,
      rate,
      fc.constantFrom(0, 15, 100),
      async (rows, base, code, tenThousandths, percent) => {
        const cartLines = rows.map(([price, qty]) => line(String(price / 10_000), qty));
        const display = { code, rate: String(tenThousandths / 10_000) };
        const totals = await total(cartLines, [shippingDiscountAndTax(percent)], base, display);

        const shown = [totals.subtotal, totals.shippingAmount, totals.taxAmount, totals.discountAmount];
        const charged = [
          totals.baseSubtotal,
          totals.baseShippingAmount,
          totals.baseTaxAmount,
          totals.baseDiscountAmount,
        ];
        expect(sum(shown).toString()).toBe(totals.grandTotal);
        expect(sum(charged).toString()).toBe(totals.baseGrandTotal);
        expect(sum(totals.items.map((item) => item.rowTotal)).toString()).toBe(totals.subtotal);
        expect(totals.appliedTaxes).toMatchObject([{ baseAmount: totals.baseTaxAmount }]);
        expect(new Decimal(totals.grandTotal).decimalPlaces()).toBeLessThanOrEqual(currencyDigits(code));
        if (percent === 100) expect(totals.grandTotal).toBe('0');
      },
    );
    await fc.assert(property, { seed: 7 });
  });
});
