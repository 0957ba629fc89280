import { db, query, queryOne, sql } from '#framework/db';
import { FieldError, NotFoundError, UserError } from '#framework/error';
import { searchTable, type SearchCriteria, type SearchResults } from '#framework/webapi';
import { countries } from '#modules/Directory/Api/countries';
import { TaxRates, type RateResult, type TaxRate, type TaxRateInput } from '../Api/TaxRates';
import { checkedRate, type RateRow } from './checkedRate';
import { changeTaxes } from './storage';
import { RATES } from './tables';

function countryCodes(): Set<string> {
  return new Set(countries().map(({ code }) => code));
}

function upsert(rows: readonly RateRow[]): Promise<{ id: number; code: string; isNew: boolean }[]> {
  return query(sql`
    INSERT INTO tax_rate (code, country_id, region_id, postcode, zip_from, zip_to, rate, titles)
    SELECT * FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) AS given (code text, "taxCountryId" text,
      "taxRegionId" int, "taxPostcode" text, "zipFrom" int, "zipTo" int, rate numeric, titles jsonb)
    ON CONFLICT (code) DO UPDATE SET (country_id, region_id, postcode, zip_from, zip_to, rate, titles) =
      (excluded.country_id, excluded.region_id, excluded.postcode, excluded.zip_from, excluded.zip_to,
       excluded.rate, excluded.titles)
    RETURNING id, code, xmax = 0 AS "isNew"`);
}

export default class RateRepository extends TaxRates {
  async get(id: number): Promise<TaxRate> {
    const rate = await queryOne<TaxRate>(sql`SELECT ${RATES.columns} FROM tax_rate WHERE id = ${id}`);
    if (!rate) throw new NotFoundError('There is no tax rate with the id %1.', id);
    return rate;
  }

  getList(criteria: SearchCriteria = {}): Promise<SearchResults<TaxRate>> {
    return searchTable(RATES, criteria);
  }

  async save(input: TaxRateInput): Promise<TaxRate> {
    const data = await checkedRate(input, countryCodes());
    return changeTaxes(async () => {
      const id = input.id ? (await this.get(Number(input.id))).id : undefined;
      const table = db().taxRate;
      const namesake = await table.findUnique({ where: { code: data.code } });
      if (namesake && namesake.id !== id) {
        throw new FieldError('code', 'There is already a tax rate named "%1".', data.code);
      }
      const saved = await (id ? table.update({ where: { id }, data }) : table.create({ data }));
      return this.get(saved.id);
    });
  }

  async saveMany(inputs: readonly TaxRateInput[]): Promise<RateResult[]> {
    const known = countryCodes();
    const rows = new Map<string, RateRow>();
    const verdicts: (string | UserError)[] = [];
    for (const input of inputs) {
      try {
        const row = await checkedRate(input, known);
        if (rows.has(row.code)) throw new FieldError('code', 'The tax rate "%1" is given twice.', row.code);
        rows.set(row.code, row);
        verdicts.push(row.code);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        verdicts.push(error);
      }
    }
    const saved = await changeTaxes(() => upsert([...rows.values()]));
    const byCode = new Map(saved.map(({ code, ...result }) => [code, result]));
    return verdicts.flatMap((verdict): RateResult | [] =>
      typeof verdict === 'string' ? (byCode.get(verdict) ?? []) : { error: verdict },
    );
  }

  deleteById(id: number): Promise<boolean> {
    return changeTaxes(async () => {
      const { code } = await this.get(id);
      const rule = await db().taxRule.findFirst({ where: { taxRateIds: { has: id } } });
      if (rule) throw new UserError('The tax rate "%1" is used by the tax rule "%2".', code, rule.code);
      await db().taxRate.delete({ where: { id } });
      return true;
    });
  }
}
