import { Decimal } from '#modules/Directory/Api/money';

// Stripe's own lists, which differ from ISO 4217: it counts ISK and UGX in hundredths.
const NO_DECIMALS = 'BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' ');
const THREE_DECIMALS = 'BHD JOD KWD OMR TND'.split(' ');

function unitsPerWhole(currency: string): number {
  if (NO_DECIMALS.includes(currency.toUpperCase())) return 1;
  return THREE_DECIMALS.includes(currency.toUpperCase()) ? 1000 : 100;
}

/** Nothing for an amount that Stripe cannot move exactly. With three decimals, the last must be 0. */
export function toMinorUnits(amount: string, currency: string): number | undefined {
  const scale = unitsPerWhole(currency);
  const units = new Decimal(amount).times(scale);
  return units.modulo(scale === 1000 ? 10 : 1).isZero() ? units.toNumber() : undefined;
}

export function fromMinorUnits(units: number, currency: string): string {
  return new Decimal(units).dividedBy(unitsPerWhole(currency)).toString();
}
