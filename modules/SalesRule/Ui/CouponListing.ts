import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { COUPONS } from '../Model/couponRows';

export default class CouponListing extends SqlListingProvider {
  protected source(): ListingSource {
    const fields = {
      ...COUPONS.fields,
      id: { expression: sql`coupon_id`, type: 'number' as const },
      code: { expression: sql`code`, searchable: true },
    };
    return { from: COUPONS.from, fields };
  }
}
