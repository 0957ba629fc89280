import { z } from 'zod';
import { withStore, type StoreView } from '#framework/context';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { decimal } from '#framework/webapi';
import { appliesToType, type AttributeValues } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues, valuesFor } from '#modules/Eav/Api/EntityValues';
import { Stores } from '#modules/Store/Api/Stores';
import { PRODUCT, type Product } from '../../../Api/product';
import { Products } from '../../../Api/Products';
import type { ValueInput } from '../../valueChanges';
import ScopedValues from '../ScopedValues';
import PriceWriter, { failure, failuresSchema, type Failures } from './PriceWriter';

const place = z.object({ sku: z.string(), storeId: z.int32().default(0) });
const baseSchema = place.extend({ price: decimal() });
const specialSchema = baseSchema.extend({ priceFrom: z.string().optional(), priceTo: z.string().optional() });
const bySkus = z.object({ skus: z.array(z.string()) });

type Place = z.infer<typeof place>;
type BasePrice = z.infer<typeof baseSchema>;
type SpecialPrice = z.infer<typeof specialSchema>;

function specialValues({ price, priceFrom, priceTo }: Partial<SpecialPrice>): AttributeValues {
  return {
    special_price: price ?? null,
    special_from_date: priceFrom || null,
    special_to_date: priceTo || null,
  };
}

/** Regular and special prices in bulk. Each entry names its own store view. */
export default class PriceService {
  static schemas = {
    getBase: { input: bySkus, output: z.array(baseSchema) },
    updateBase: { input: z.object({ prices: z.array(baseSchema) }), output: failuresSchema },
    getSpecial: { input: bySkus, output: z.array(specialSchema) },
    updateSpecial: { input: z.object({ prices: z.array(specialSchema) }), output: failuresSchema },
    deleteSpecial: { input: z.object({ prices: z.array(place) }), output: failuresSchema },
  };
  static inject = {
    writer: PriceWriter,
    products: Products,
    attributes: Attributes,
    values: EntityValues,
    scopes: ScopedValues,
    stores: Stores,
  };
  constructor(private readonly deps: Deps<typeof PriceService>) {}

  async getBase(skus: string[]): Promise<BasePrice[]> {
    const entries = await this.read(skus, ['price']);
    return entries.map(({ sku, storeId, values }) => ({ sku, storeId, price: String(values['price']) }));
  }

  updateBase(prices: BasePrice[]): Promise<Failures> {
    return this.write(prices, 'price', ({ price }) => ({ price }));
  }

  async getSpecial(skus: string[]): Promise<SpecialPrice[]> {
    const entries = await this.read(skus, ['special_price', 'special_from_date', 'special_to_date']);
    return entries.map(({ sku, storeId, values }) => ({
      sku,
      storeId,
      price: String(values['special_price']),
      priceFrom: values['special_from_date']?.toString(),
      priceTo: values['special_to_date']?.toString(),
    }));
  }

  updateSpecial(prices: SpecialPrice[]): Promise<Failures> {
    return this.write(prices, 'special_price', specialValues);
  }

  deleteSpecial(prices: Place[]): Promise<Failures> {
    return this.write(prices, 'special_price', () => specialValues({}));
  }

  /** The default, then each store view whose website has values of its own. The first code is the amount. */
  private async read(
    skus: string[],
    codes: [string, ...string[]],
  ): Promise<(Place & { values: AttributeValues })[]> {
    const ids = await this.deps.products.idsBySku(skus);
    const stored = await this.deps.values.readScopes(PRODUCT, [...ids.values()], codes);
    const stores = await this.deps.stores.list();
    const entries = [...ids].flatMap(([sku, id]) => {
      const scoped = stored.get(id);
      const overriding = stores.filter(
        ({ websiteId }) => Object.keys(scoped?.websites[websiteId] ?? {}).length > 0,
      );
      return [
        { sku, storeId: 0, values: scoped?.default ?? {} },
        ...overriding.map((store) => ({ sku, storeId: store.id, values: valuesFor(scoped, store) })),
      ];
    });
    return entries.filter(({ values }) => typeof values[codes[0]] === 'string');
  }

  /** The default goes first, because a store view's price is kept only where it differs from that. */
  private async write<Entry extends Place>(
    entries: readonly Entry[],
    code: string,
    valuesOf: (entry: Entry) => AttributeValues,
  ): Promise<Failures> {
    const { writer, attributes, scopes, stores } = this.deps;
    const attribute = await attributes.get(PRODUCT, code);
    const decide = async (product: Product, sent: Entry[]): Promise<ValueInput> => {
      if (!appliesToType(attribute, product.typeId)) {
        throw new UserError('A product of the type %1 has no such price.', product.typeId);
      }
      return scopes.input(PRODUCT, valuesOf(sent.at(-1) as Entry), product.attributes);
    };

    const failures: Failures = [];
    for (const storeId of [...new Set(entries.map((entry) => entry.storeId))].sort((a, b) => a - b)) {
      const own = entries.filter((entry) => entry.storeId === storeId);
      let store: StoreView;
      try {
        store = await stores.get(storeId);
      } catch (error) {
        for (const { sku } of own) failures.push(failure(sku, error));
        continue;
      }
      for (const refusal of await withStore(store, () => writer.write(own, decide))) failures.push(refusal);
    }
    return failures;
  }
}
