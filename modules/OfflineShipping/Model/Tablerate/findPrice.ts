import { queryOne, sql } from '#framework/db';
import type { Decimal } from '#modules/Directory/Api/money';
import type { RateRequest } from '#modules/Shipping/Api/Carrier';
import type { ConditionName } from './conditions';

export const ANY = '*';

export function plainPostcode(postcode: string): string {
  return postcode.replace(/\s+/g, '').toUpperCase();
}

/** The spellings that match a postcode, the most exact first: 78701-1234, 78701, 78701-1234*, …, 7*, *. */
function postcodePatterns(given: string): string[] {
  const postcode = plainPostcode(given);
  const [beforeDash = ''] = postcode.split('-');
  const prefixes = Array.from(postcode, (_character, index) => postcode.slice(0, postcode.length - index));
  return [postcode, beforeDash, ...prefixes.map((prefix) => prefix + ANY), ANY];
}

/** Of the rows whose threshold is reached, the one for the narrowest place, and then the highest threshold. */
export async function findPrice(
  websiteId: number,
  condition: ConditionName,
  { countryId, regionCode, postcode }: RateRequest['destination'],
  value: Decimal,
): Promise<string | undefined> {
  const patterns = postcodePatterns(postcode ?? '');
  const row = await queryOne<{ price: string }>(sql`
    SELECT price::text FROM shipping_tablerate
    WHERE website_id = ${websiteId} AND condition_name = ${condition}
      AND country_id IN (${countryId}, ${ANY}) AND region_code IN (${regionCode ?? ANY}, ${ANY})
      AND postcode = ANY(${patterns}::text[]) AND condition_value <= ${value.toString()}::numeric
    ORDER BY country_id = ${ANY}, array_position(${patterns}::text[], postcode), region_code = ${ANY},
      condition_value DESC
    LIMIT 1`);
  return row?.price;
}
