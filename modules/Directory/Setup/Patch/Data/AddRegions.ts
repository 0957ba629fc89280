import { allCountries } from 'country-region-data';
import { purge } from '#framework/cache';
import { execute, sql } from '#framework/db';
import type { DataPatch } from '#framework/setup';
import { REGION_TAG } from '../../../Api/countries';

/** The regions that have Magento's ids, which its REST clients send as constants. A dash skips an id. */
const FIXED_IDS: Readonly<Record<string, { first: number; codes: string }>> = {
  US: {
    first: 1,
    codes: `AL AK AS AZ AR - AA - AE - AP CA CO CT DE DC FM FL GA GU HI ID IL IN IA KS KY LA ME MH MD MA MI
      MN MS MO MT NE NV NH NJ NM NY NC ND MP OH OK OR PW PA PR RI SC SD TN TX UT VT VI VA WA WV WI WY`,
  },
  CA: { first: 66, codes: 'AB BC MB NL NB NS NT NU ON PE QC SK YT' },
};

function fixedId(country: string, code: string): number | undefined {
  const fixed = FIXED_IDS[country];
  const position = fixed?.codes.split(/\s+/).indexOf(code) ?? -1;
  return fixed && position >= 0 ? fixed.first + position : undefined;
}

/** Adds the data package's regions. Those already stored keep their ids. */
export default class AddRegions implements DataPatch {
  async apply(): Promise<void> {
    const rows = allCountries.flatMap(([, country, regions]) =>
      regions.map(([name, shortCode]) => {
        const code = shortCode && shortCode !== 'undefined' ? shortCode : name;
        return { id: fixedId(country, code), country, code, name };
      }),
    );
    await execute(sql`
      INSERT INTO directory_country_region (id, country_code, code, name)
      SELECT coalesce(id, nextval('directory_country_region_id_seq')), country, code, name
      FROM json_to_recordset(${JSON.stringify(rows)}::json) AS region (id int, country text, code text, name text)
      ON CONFLICT DO NOTHING`);
    await purge([REGION_TAG]);
  }
}
