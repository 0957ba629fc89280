import { z } from 'zod';
import { pool, type Deps } from '#framework/di';
import {
  searchCriteriaInput,
  searchResultsSchema,
  type SearchCriteria,
  type SearchResults,
} from '#framework/webapi';
import type { ReadHandler } from '#modules/Eav/Api/EntityHandlers';
import { ExtensionAttributes } from '#modules/Eav/Api/ExtensionAttributes';
import { ProductInterface } from '../../Api/Data/ProductInterface';
import type { Product } from '../../Api/product';
import type { PayloadAdditions, ProductPresenter } from '../../Api/ProductPresenter';
import { Products } from '../../Api/Products';
import { ProductTypes } from '../../Api/ProductTypes';
import { productPayload, productPayloadSchema, type ProductPayload } from './productPayload';
import { stockPayload, stockPayloadSchema, type StockPayload } from './stockPayload';

function withAdditions(payload: ProductPayload, additions: PayloadAdditions): ProductPayload {
  const { options = [], productLinks = [], customAttributes = {} } = additions;
  const attributes = Object.entries(customAttributes).map(([attributeCode, value]) => ({
    attributeCode,
    value,
  }));
  return {
    ...payload,
    options: [...payload.options, ...options],
    productLinks: [...payload.productLinks, ...productLinks],
    customAttributes: [...payload.customAttributes, ...attributes],
  };
}

/** Products in the shape that Magento's REST clients expect. */
export default class ProductService {
  static schemas = {
    get: { input: z.object({ sku: z.string() }), output: productPayloadSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(productPayloadSchema) },
    getStockItem: { input: z.object({ productSku: z.string() }), output: stockPayloadSchema },
  };
  static inject = {
    products: Products,
    types: ProductTypes,
    extensionAttributes: ExtensionAttributes,
    /** For extension attributes that only REST needs, so that pages and carts do not pay for them. */
    readHandlers: pool<ReadHandler<Product> | null>(),
    presenters: pool<ProductPresenter | null>(),
  };
  constructor(private readonly deps: Deps<typeof ProductService>) {}

  async get(sku: string): Promise<ProductPayload | undefined> {
    const [payload] = await this.present([await this.deps.products.get(sku)]);
    return payload;
  }

  async getList(criteria?: SearchCriteria): Promise<SearchResults<ProductPayload>> {
    const results = await this.deps.products.getList(criteria);
    return { ...results, items: await this.present(results.items) };
  }

  async getStockItem(sku: string): Promise<StockPayload> {
    return this.stockOf(await this.deps.products.get(sku));
  }

  private async present(products: readonly Product[]): Promise<ProductPayload[]> {
    for (const handler of Object.values(this.deps.readHandlers)) await handler?.execute(products);
    const payloads: ProductPayload[] = [];
    for (const product of products) {
      const additions = Object.values(this.deps.presenters).flatMap((one) => one?.present(product) ?? []);
      const shown = await this.deps.extensionAttributes.visible(ProductInterface, {
        ...product.extensionAttributes,
        ...Object.fromEntries(additions.flatMap((one) => Object.entries(one.extensionAttributes ?? {}))),
        website_ids: product.websiteIds,
        category_links: product.categories.map(({ categoryId, position }) => ({
          position,
          category_id: String(categoryId),
        })),
        stock_item: this.stockOf(product),
      });
      payloads.push(additions.reduce(withAdditions, productPayload(product, shown)));
    }
    return payloads;
  }

  private stockOf(product: Product): StockPayload {
    return stockPayload(product, this.deps.types.find(product.typeId)?.isComposite ?? false);
  }
}
