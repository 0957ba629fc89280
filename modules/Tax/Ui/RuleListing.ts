import { sql, type Sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { RULES } from '../Model/tables';

function classNames(ids: Sql): Sql {
  return sql`(SELECT string_agg(class_name, ', ' ORDER BY class_name) FROM tax_class WHERE class_id = ANY(${ids}))`;
}

export default class RuleListing extends SqlListingProvider {
  protected source(): ListingSource {
    const rates = sql`(
      SELECT string_agg(code, ', ' ORDER BY code) || CASE WHEN cardinality(tax_rate_ids) > 5 THEN ', …' ELSE '' END
      FROM tax_rate WHERE id = ANY(tax_rate_ids[1:5]))`;
    return {
      from: RULES.from,
      fields: {
        ...RULES.fields,
        code: { expression: sql`code`, searchable: true },
        rates: { expression: rates, searchable: true },
        customer_classes: { expression: classNames(sql`customer_tax_class_ids`), searchable: true },
        product_classes: { expression: classNames(sql`product_tax_class_ids`), searchable: true },
      },
    };
  }
}
