import { sql } from '#framework/db';
import type { ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import TermListing from './TermListing';

export default class MissListing extends TermListing {
  protected override source(): ListingSource {
    return { ...super.source(), where: sql`num_results = 0` };
  }
}
