import { z } from 'zod';
import type { Deps } from '#framework/di';
import { decimal } from '#framework/webapi';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';
import type { TierPrice } from '../../../Api/product';
import { Products } from '../../../Api/Products';
import { found } from '../../../Api/RestProducts';
import PriceWriter, { failuresSchema, type Failures } from './PriceWriter';

const ALL_GROUPS = 'all groups';

const tierSchema = z.object({
  sku: z.string(),
  price: decimal(),
  priceType: z.enum(['fixed', 'discount']).default('fixed'),
  websiteId: z.int32().default(0),
  customerGroup: z.string().default(ALL_GROUPS),
  quantity: z.number(),
});
const change = { input: z.object({ prices: z.array(tierSchema) }), output: failuresSchema };

type TierEntry = z.infer<typeof tierSchema>;

function placeOf({ websiteId, customerGroupId, qty }: TierPrice): string {
  return [websiteId, customerGroupId, qty].join('/');
}

function without(tiers: readonly TierPrice[], others: readonly TierPrice[]): TierPrice[] {
  const places = new Set(others.map(placeOf));
  return tiers.filter((tier) => !places.has(placeOf(tier)));
}

/** Tier and group prices in bulk. One is known by its SKU, website, group and quantity. */
export default class TierPriceService {
  static schemas = {
    get: { input: z.object({ skus: z.array(z.string()) }), output: z.array(tierSchema) },
    update: change,
    replace: change,
    delete: change,
  };
  static inject = { writer: PriceWriter, products: Products, groups: CustomerGroups };
  constructor(private readonly deps: Deps<typeof TierPriceService>) {}

  async get(skus: string[]): Promise<TierEntry[]> {
    const { products, groups } = this.deps;
    const names = new Map<number | null, string>((await groups.list()).map(({ id, code }) => [id, code]));
    const stored = await products.getMany([...(await products.idsBySku(skus)).values()]);
    return [...stored.values()].flatMap(({ sku, tierPrices }) =>
      tierPrices.map((tier) => ({
        sku,
        price: tier.value,
        priceType: tier.type,
        websiteId: tier.websiteId ?? 0,
        customerGroup: names.get(tier.customerGroupId) ?? ALL_GROUPS,
        quantity: tier.qty,
      })),
    );
  }

  update(prices: TierEntry[]): Promise<Failures> {
    return this.write(prices, (stored, sent) => [...without(stored, sent), ...sent]);
  }

  replace(prices: TierEntry[]): Promise<Failures> {
    return this.write(prices, (_stored, sent) => sent);
  }

  delete(prices: TierEntry[]): Promise<Failures> {
    return this.write(prices, without);
  }

  private async write(
    entries: readonly TierEntry[],
    combine: (stored: TierPrice[], sent: TierPrice[]) => TierPrice[],
  ): Promise<Failures> {
    const groupIds = new Map<string, number | null>([[ALL_GROUPS, null]]);
    for (const { id, code } of await this.deps.groups.list()) groupIds.set(code.toLowerCase(), id);
    const tierOf = ({ price, priceType, websiteId, customerGroup, quantity }: TierEntry): TierPrice => ({
      websiteId: websiteId || null,
      customerGroupId: found(groupIds.get(customerGroup.toLowerCase()), 'customer_group', customerGroup),
      qty: quantity,
      type: priceType,
      value: price,
    });
    return this.deps.writer.write(entries, async ({ tierPrices }, sent) => ({
      tierPrices: combine(tierPrices, sent.map(tierOf)),
    }));
  }
}
