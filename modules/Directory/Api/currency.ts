import { cachedValue, purge } from '#framework/cache';
import { configValue } from '#framework/config';
import { currentContext, type StoreView } from '#framework/context';
import { db, transaction } from '#framework/db';
import { UserError } from '#framework/error';
import { currentRequest } from '#framework/http';
import { configList } from '../Model/configList';
import { baseCurrency, Decimal, formatMoney, roundMoney, type Amount } from './money';

const RATE_TAG = 'currency_rate';
const RATE_DIGITS = 12;

/** One unit of `from` buys `rate` units of `to`. @api */
export interface CurrencyRate {
  from: string;
  to: string;
  rate: string;
}

/** The currency that prices are shown in. Its methods take amounts in the base currency. @api */
export interface DisplayCurrency {
  code: string;
  rate: string;
  /** Rounded to this currency's digits. */
  convert(baseAmount: Amount): Decimal;
  format(baseAmount: Amount): string;
}

/** The rates as the merchant entered them. @api */
export const currencyRates = cachedValue([RATE_TAG], async (): Promise<readonly CurrencyRate[]> => {
  const rows = await db().currencyRate.findMany();
  return rows.map(({ from, to, rate }) => ({ from, to, rate: rate.toFixed() }));
});

/** The entered rate, else the inverse of the opposite one. @api */
export async function currencyRate(from: string, to: string): Promise<string | undefined> {
  if (from === to) return '1';
  const rates = await currencyRates();
  const entered = (source: string, target: string): string | undefined =>
    rates.find((rate) => rate.from === source && rate.to === target)?.rate;
  const opposite = entered(to, from);
  return (
    entered(from, to) ??
    (opposite && new Decimal(1).dividedBy(opposite).toDecimalPlaces(RATE_DIGITS).toString())
  );
}

/** The currencies that the merchant allows in a store view, with or without a rate. @api */
export function allowedCurrencies(store?: StoreView): string[] {
  return configList('currency/options/allow', store);
}

/** The allowed currencies that have a rate. If none has, the base currency. @api */
export async function availableCurrencies(store?: StoreView): Promise<string[]> {
  const base = baseCurrency(store);
  const available: string[] = [];
  for (const code of allowedCurrencies(store)) {
    if (await currencyRate(base, code)) available.push(code);
  }
  return available.length > 0 ? available : [base];
}

/** The visitor's choice, else the store view's default, else the base currency. @api */
export async function displayCurrency(): Promise<DisplayCurrency> {
  const base = baseCurrency();
  const available = await availableCurrencies();
  const { currency, area } = currentContext();
  const chosen = area === 'adminhtml' ? undefined : currentRequest.find()?.cookie('currency');
  const wishes = [currency, chosen, configValue('currency/options/default')];
  const code = wishes.find((wish) => wish && available.includes(wish)) ?? base;
  const rate = (await currencyRate(base, code)) ?? '1';
  const convert = (amount: Amount): Decimal => roundMoney(new Decimal(amount).times(rate), code);
  return { code, rate, convert, format: (amount) => formatMoney(convert(amount), code) };
}

/** Saves all of the rates or none. An empty rate deletes the pair. @api */
export function saveCurrencyRates(rates: readonly CurrencyRate[]): Promise<void> {
  return transaction(async () => {
    for (const { from, to, rate } of rates) {
      if (rate === '') {
        await db().currencyRate.deleteMany({ where: { from, to } });
        continue;
      }
      if (!/^\d{1,12}(\.\d{1,12})?$/.test(rate) || new Decimal(rate).isZero()) {
        throw new UserError('The rate from %1 to %2 must be a number above zero, such as 1.25.', from, to);
      }
      const update = { rate, updatedAt: new Date() };
      await db().currencyRate.upsert({
        where: { from_to: { from, to } },
        create: { from, to, rate },
        update,
      });
    }
    await purge([RATE_TAG]);
  });
}
