import { sql } from '#framework/db';
import type { SearchedTable } from '#framework/webapi';

export const CLASSES: SearchedTable = {
  from: sql`tax_class`,
  columns: sql`class_id AS "classId", class_name AS "className", class_type AS "classType"`,
  fields: {
    class_id: { expression: sql`class_id`, type: 'number' },
    class_name: { expression: sql`class_name` },
    class_type: { expression: sql`class_type` },
  },
};

export const RATES: SearchedTable = {
  from: sql`tax_rate`,
  columns: sql`
    id, code, country_id AS "taxCountryId", region_id AS "taxRegionId", postcode AS "taxPostcode",
    (zip_from IS NOT NULL)::int AS "zipIsRange", zip_from AS "zipFrom", zip_to AS "zipTo",
    trim_scale(rate) AS rate, titles`,
  fields: {
    id: { expression: sql`id`, type: 'number' },
    code: { expression: sql`code` },
    tax_country_id: { expression: sql`country_id` },
    tax_region_id: { expression: sql`region_id`, type: 'number' },
    tax_postcode: { expression: sql`postcode` },
    rate: { expression: sql`trim_scale(rate)`, type: 'number' },
  },
};

export const RULES: SearchedTable = {
  from: sql`tax_rule`,
  columns: sql`
    id, code, priority, position, calculate_subtotal AS "calculateSubtotal", tax_rate_ids AS "taxRateIds",
    customer_tax_class_ids AS "customerTaxClassIds", product_tax_class_ids AS "productTaxClassIds"`,
  fields: {
    id: { expression: sql`id`, type: 'number' },
    code: { expression: sql`code` },
    priority: { expression: sql`priority`, type: 'number' },
    position: { expression: sql`position`, type: 'number' },
  },
};
