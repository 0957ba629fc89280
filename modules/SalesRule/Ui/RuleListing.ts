import { sql } from '#framework/db';
import { currentTimeZone } from '#framework/i18n';
import { priceRuleFields } from '#modules/Rule/Api/priceRule';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class RuleListing extends SqlListingProvider {
  protected source(): ListingSource {
    const ofRule = sql`rule_id = salesrule.rule_id`;
    return {
      from: sql`salesrule`,
      fields: {
        ...priceRuleFields(currentTimeZone()),
        code: {
          expression: sql`(SELECT code FROM salesrule_coupon WHERE ${ofRule} AND is_primary)`,
          searchable: true,
        },
        times_used: {
          expression: sql`(SELECT count(*) FROM salesrule_usage WHERE ${ofRule})`,
          type: 'number',
        },
      },
    };
  }
}
