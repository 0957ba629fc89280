import { cachedValue } from '#framework/cache';
import { currentStore } from '#framework/context';
import { query, sql } from '#framework/db';
import { Decimal, sum } from '#modules/Directory/Api/money';
import type { TaxRate } from '../../Api/TaxRates';
import type { TaxRule } from '../../Api/TaxRules';
import { coversPostcode, plainPostcode } from '../postcodes';
import { TAX_TAG } from '../storage';
import { RATES, RULES } from '../tables';

export interface Place {
  countryId?: string | null;
  regionId?: number | null;
  postcode?: string | null;
}

/** A rate as it is charged. Its `percent` includes compounding. */
interface LeviedRate {
  code: string;
  title: string;
  ruleCode: string;
  percent: Decimal;
}

/** The rates of one priority, which are calculated and rounded together. */
export interface RateGroup {
  key: string;
  percent: Decimal;
  rates: LeviedRate[];
}

/** All the tax on one class of product, for one class of customer in one place. */
export interface Levy {
  percent: Decimal;
  groups: RateGroup[];
}

type BookRule = TaxRule & { rateIds: ReadonlySet<number> };

interface TaxBook {
  /** By priority and position. */
  rules: BookRule[];
  ratesByCountry: ReadonlyMap<string, TaxRate[]>;
}

interface Match {
  rule: TaxRule;
  rate: TaxRate;
}

export const taxBook = cachedValue([TAX_TAG], async (): Promise<TaxBook> => {
  const rules = await query<TaxRule>(
    sql`SELECT ${RULES.columns} FROM tax_rule ORDER BY priority, position, id`,
  );
  const rates = await query<TaxRate>(
    sql`SELECT ${RATES.columns} FROM tax_rate WHERE id IN (SELECT unnest(tax_rate_ids) FROM tax_rule) ORDER BY id`,
  );
  const ratesByCountry = new Map<string, TaxRate[]>();
  for (const rate of rates) {
    const inCountry = ratesByCountry.get(rate.taxCountryId) ?? [];
    inCountry.push(rate);
    ratesByCountry.set(rate.taxCountryId, inCountry);
  }
  return { rules: rules.map((rule) => ({ ...rule, rateIds: new Set(rule.taxRateIds) })), ratesByCountry };
});

function mostSpecificFirst(first: TaxRate, second: TaxRate): number {
  if (first.taxRegionId !== second.taxRegionId) return second.taxRegionId - first.taxRegionId;
  if (first.taxPostcode !== second.taxPostcode) return first.taxPostcode < second.taxPostcode ? 1 : -1;
  return new Decimal(second.rate).cmp(first.rate);
}

function ratesAt(book: TaxBook, { countryId, regionId, postcode }: Place): TaxRate[] {
  const plain = plainPostcode(postcode);
  return (book.ratesByCountry.get(countryId ?? '') ?? [])
    .filter((rate) => (!rate.taxRegionId || rate.taxRegionId === regionId) && coversPostcode(rate, plain))
    .sort(mostSpecificFirst);
}

function toLevy(matches: readonly Match[]): Levy {
  const storeId = currentStore().id;
  const groups: RateGroup[] = [];
  let total = new Decimal(0);
  for (const priority of new Set(matches.map(({ rule }) => rule.priority))) {
    const members = matches.filter(({ rule }) => rule.priority === priority);
    const factor = members.at(-1)?.rule.calculateSubtotal ? 1 : total.plus(100).dividedBy(100);
    const rates = members.map(({ rule, rate }) => ({
      code: rate.code,
      title: rate.titles.find((title) => title.storeId === storeId)?.value ?? rate.code,
      ruleCode: rule.code,
      percent: new Decimal(rate.rate).times(factor),
    }));
    const percent = sum(rates.map((rate) => rate.percent));
    groups.push({ key: rates.map(({ code }) => code).join('\n'), percent, rates });
    total = total.plus(percent);
  }
  return { percent: total, groups };
}

/** Gives the levy for each product tax class. */
export function leviesAt(book: TaxBook, place: Place, customerClassId: number): (classId: number) => Levy {
  const candidates = ratesAt(book, place);
  const rules = book.rules.filter((rule) => rule.customerTaxClassIds.includes(customerClassId));
  return (classId) => {
    const matches: Match[] = [];
    for (const rule of rules.filter(({ productTaxClassIds }) => productTaxClassIds.includes(classId))) {
      const rate = candidates.find(({ id }) => rule.rateIds.has(id));
      if (rate && !matches.some((match) => match.rate === rate)) matches.push({ rule, rate });
    }
    return toLevy(matches);
  };
}
