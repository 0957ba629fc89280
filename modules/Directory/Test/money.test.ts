import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allocate, Decimal, roundMoney, sum } from '../Api/money';

it("rounds halves away from zero, to the currency's own digits", () => {
  const rounded = [
    roundMoney('1.005', 'USD'),
    roundMoney('-1.005', 'USD'),
    roundMoney('10.5', 'JPY'),
    roundMoney('1.0005', 'KWD'),
  ];
  expect(rounded.map(String)).toEqual(['1.01', '-1.01', '11', '1.001']);
});

it('splits an amount into parts that sum to it, are never negative, and give a zero weight nothing', () => {
  const weights = fc
    .array(fc.nat(100_000), { minLength: 1, maxLength: 12 })
    .filter((list) => list.some(Boolean));
  fc.assert(
    fc.property(
      fc.nat(10_000_000),
      weights,
      fc.constantFrom('USD', 'JPY', 'KWD'),
      (thousandths, shares, currency) => {
        const amount = new Decimal(thousandths).dividedBy(1000);
        const parts = allocate(amount, shares, currency);
        expect(sum(parts).toString()).toBe(roundMoney(amount, currency).toString());
        parts.forEach((part, index) =>
          expect(shares[index] === 0 ? part.isZero() : !part.isNegative()).toBe(true),
        );
      },
    ),
    { seed: 1 },
  );
});
