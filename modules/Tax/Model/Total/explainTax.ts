import { configFlag } from '#framework/config';
import { __ } from '#framework/i18n';
import { formatMoney } from '#modules/Directory/Api/money';
import type { Calculation, Charge } from '#modules/Quote/Api/TotalCollector';
import { algorithm, shippingClassId } from '../Calculation/CartTax';
import type { Place } from '../Calculation/levy';
import type { LocalTariff } from '../Calculation/Tariff';

/** @phrases */
const ROUNDING = {
  UNIT_BASE_CALCULATION: 'Tax is rounded for one unit, and then multiplied by the quantity.',
  ROW_BASE_CALCULATION: 'Tax is rounded for each line by itself.',
  TOTAL_BASE_CALCULATION: 'Tax is rounded for the whole order: each line carries its remainder to the next.',
};

export function explainTax(calculation: Calculation, tariff: LocalTariff, place: Place): void {
  const { lines, shipping, currency } = calculation;
  const explain = (phrase: string, ...values: string[]): void =>
    calculation.explain('tax', phrase, ...values);
  const where = [place.countryId, place.postcode?.replace('*', '')].filter(Boolean).join(' ');
  if ([...lines, shipping].every((charge) => charge.appliedTaxes.length === 0)) {
    explain('No tax rule matches these products and this customer in %1.', where);
    return;
  }

  const explainCharge = (name: string, charge: Charge, classId: number): void => {
    const rates = tariff.levyFor(classId).groups.flatMap((group) => group.rates);
    for (const { code, percent, baseAmount } of charge.appliedTaxes) {
      const ruleCode = rates.find((rate) => rate.code === code)?.ruleCode ?? '';
      const amount = formatMoney(baseAmount, currency);
      explain('%1: %2 at %3 by the rate "%4" of the rule "%5".', name, amount, `${percent}%`, code, ruleCode);
    }
  };
  explain(
    configFlag('tax/calculation/price_includes_tax')
      ? 'Prices include tax, at the rates for %1.'
      : 'Tax is added to prices, at the rates for %1.',
    where,
  );
  for (const charge of lines) explainCharge(charge.line.name, charge, charge.line.taxClassId);
  explainCharge(__('Shipping'), shipping, shippingClassId());
  explain(ROUNDING[algorithm()]);
  if ([...lines, shipping].every((charge) => charge.discountAmount.isZero())) return;
  explain(
    configFlag('tax/calculation/apply_after_discount')
      ? 'Tax is charged on what is left after discounts.'
      : 'Tax is charged on prices before discounts.',
  );
}
