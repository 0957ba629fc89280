import { sql } from '#framework/db';
import { currentTimeZone } from '#framework/i18n';
import { priceRuleFields } from '#modules/Rule/Api/priceRule';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class RuleListing extends SqlListingProvider {
  protected source(): ListingSource {
    return { from: sql`catalogrule`, fields: priceRuleFields(currentTimeZone()) };
  }
}
