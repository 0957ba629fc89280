import { db, query, queryOne, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, NotFoundError } from '#framework/error';
import { parseInput, searchTable, type SearchCriteria, type SearchResults } from '#framework/webapi';
import { CartRules } from '../Api/CartRules';
import { Coupons, couponSchema, couponSpecSchema } from '../Api/Coupons';
import type { Coupon, CouponInput, CouponSpec, DeletedCoupons } from '../Api/Coupons';
import { COUPONS, writeCoupon } from './couponRows';
import { generateCodes } from './generateCodes';

export default class CouponRepository extends Coupons {
  static inject = { rules: CartRules };
  constructor(private readonly deps: Deps<typeof CouponRepository>) {
    super();
  }

  async get(couponId: number): Promise<Coupon> {
    const coupon = await queryOne<Coupon>(
      sql`SELECT ${COUPONS.columns} FROM salesrule_coupon WHERE coupon_id = ${couponId}`,
    );
    if (!coupon) throw new NotFoundError('There is no coupon with the id %1.', couponId);
    return coupon;
  }

  getList(criteria: SearchCriteria = {}): Promise<SearchResults<Coupon>> {
    return searchTable(COUPONS, criteria);
  }

  save(input: CouponInput, id = input.couponId): Promise<Coupon> {
    const { couponId: _couponId, ...data } = parseInput(couponSchema, input);
    return transaction(async () => {
      const before = id ? await this.get(id) : undefined;
      await this.assertTakesCoupons(data.ruleId);
      const isPrimary = data.isPrimary ?? before?.isPrimary ?? false;
      if (isPrimary) {
        await db().salesRuleCoupon.updateMany({
          where: { ruleId: data.ruleId, isPrimary },
          data: { isPrimary: false },
        });
      }
      return this.get(await writeCoupon({ ...data, isPrimary }, id, 'code'));
    });
  }

  generate(input: CouponSpec): Promise<string[]> {
    const spec = parseInput(couponSpecSchema, input);
    return transaction(async () => {
      await this.assertTakesCoupons(spec.ruleId);
      return generateCodes(spec);
    });
  }

  async deleteById(couponId: number): Promise<boolean> {
    await this.get(couponId);
    await this.deleteByIds([couponId]);
    return true;
  }

  async deleteByIds(ids: readonly number[]): Promise<DeletedCoupons> {
    const missing = await query<{ id: number }>(sql`
      WITH gone AS (DELETE FROM salesrule_coupon WHERE coupon_id = ANY(${ids}) RETURNING coupon_id)
      SELECT unnest(${ids}::int[]) AS id EXCEPT SELECT coupon_id FROM gone`);
    return { failedItems: [], missingItems: missing.map(({ id }) => String(id)) };
  }

  async deleteByCodes(codes: readonly string[]): Promise<DeletedCoupons> {
    const missing = await query<{ code: string }>(sql`
      WITH given AS (SELECT unnest(${codes}::text[]) AS code),
        gone AS (DELETE FROM salesrule_coupon WHERE lower(code) IN (SELECT lower(code) FROM given) RETURNING code)
      SELECT code FROM given WHERE NOT EXISTS (SELECT 1 FROM gone WHERE lower(gone.code) = lower(given.code))`);
    return { failedItems: [], missingItems: missing.map(({ code }) => code) };
  }

  private async assertTakesCoupons(ruleId: number): Promise<void> {
    const { couponType, name } = await this.deps.rules.get(ruleId);
    if (couponType === 'NO_COUPON') {
      throw new FieldError('ruleId', 'The rule "%1" does not take coupons.', name);
    }
  }
}
