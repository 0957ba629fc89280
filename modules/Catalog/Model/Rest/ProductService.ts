import { z } from 'zod';
import { transaction } from '#framework/db';
import { pool, type Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import { noteChange } from '#modules/Backend/Api/changes';
import type { ReadHandler } from '#modules/Eav/Api/EntityHandlers';
import { ExtensionAttributes } from '#modules/Eav/Api/ExtensionAttributes';
import { ProductInterface } from '../../Api/Data/ProductInterface';
import type { Product } from '../../Api/product';
import type { PayloadAdditions, ProductPresenter, RestEdit } from '../../Api/ProductPresenter';
import { Products } from '../../Api/Products';
import { ProductTypes } from '../../Api/ProductTypes';
import { RestProducts, type ProductChange } from '../../Api/RestProducts';
import { productInputSchema, type ProductBody } from './productInput';
import { productPayload, productPayloadSchema, type ProductPayload } from './productPayload';
import ProductWriter from './ProductWriter';
import { stockPayload } from './stockPayload';

const bySku = z.object({ sku: z.string() });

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
export default class ProductService extends RestProducts {
  static schemas = {
    get: { input: bySku, output: productPayloadSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(productPayloadSchema) },
    save: { input: z.object({ product: productInputSchema }), output: productPayloadSchema },
    update: {
      input: bySku.extend({ product: productInputSchema.omit({ id: true, sku: true }) }),
      output: productPayloadSchema,
    },
    delete: { input: bySku, output: z.boolean() },
    getTypes: { input: z.object({}), output: z.array(z.object({ name: z.string(), label: z.string() })) },
  };
  static inject = {
    products: Products,
    types: ProductTypes,
    extensionAttributes: ExtensionAttributes,
    writer: ProductWriter,
    /** For extension attributes that only REST needs, so that pages and carts do not pay for them. */
    readHandlers: pool<ReadHandler<Product> | null>(),
    presenters: pool<ProductPresenter | null>(),
  };
  constructor(private readonly deps: Deps<typeof ProductService>) {
    super();
  }

  async get(sku: string): Promise<ProductPayload> {
    return this.presentOne(await this.deps.products.get(sku));
  }

  async getList(criteria?: SearchCriteria): Promise<SearchResults<ProductPayload>> {
    const results = await this.deps.products.getList(criteria);
    return { ...results, items: await this.present(results.items) };
  }

  /** With an id, the SKU may change. Without one, the SKU finds the product or creates it. */
  async save(body: ProductBody): Promise<ProductPayload> {
    const { products, writer } = this.deps;
    const id = body.id || (await products.idsBySku([body.sku])).get(body.sku);
    const saved = await writer.write(id, async (edit) => ({
      ...(await writer.changeOf(body, edit, this.presenters())),
      sku: body.id ? body.sku : (edit.stored?.sku ?? body.sku),
    }));
    return this.presentOne(saved);
  }

  update(sku: string, body: Omit<ProductBody, 'id' | 'sku'>): Promise<ProductPayload> {
    return this.save({ ...body, sku });
  }

  delete(sku: string): Promise<boolean> {
    return transaction(async () => {
      const { id, attributes } = await this.deps.products.get(sku);
      await noteChange({ entity: 'product', id, label: sku, before: attributes });
      return (await this.deps.products.delete([id])) > 0;
    });
  }

  getTypes(): { name: string; label: string }[] {
    const { types } = this.deps;
    return types.ids().map((name) => ({ name, label: __(types.get(name).label) }));
  }

  async change(
    sku: string,
    decide: (product: Product, edit: RestEdit) => ProductChange | Promise<ProductChange>,
  ): Promise<Product> {
    const { id } = await this.deps.products.get(sku);
    return this.deps.writer.write(id, async (edit) => {
      const product = edit.stored as Product;
      return { ...(await decide(product, edit)), sku: product.sku };
    });
  }

  /** Like `change`, with a part of a payload. */
  patch(sku: string, decide: (payload: ProductPayload) => Omit<ProductBody, 'sku'>): Promise<Product> {
    return this.change(sku, async (product, edit) => {
      const body = decide(await this.presentOne(product));
      return this.deps.writer.changeOf({ ...body, sku }, edit, this.presenters());
    });
  }

  async present(products: readonly Product[]): Promise<ProductPayload[]> {
    for (const handler of Object.values(this.deps.readHandlers)) await handler?.execute(products);
    const payloads: ProductPayload[] = [];
    for (const product of products) {
      const additions = this.presenters().flatMap((presenter) => presenter.present?.(product) ?? []);
      const shown = await this.deps.extensionAttributes.visible(ProductInterface, {
        ...product.extensionAttributes,
        ...Object.fromEntries(additions.flatMap((one) => Object.entries(one.extensionAttributes ?? {}))),
        website_ids: product.websiteIds,
        category_links: product.categories.map(({ categoryId, position }) => ({
          position,
          category_id: String(categoryId),
        })),
        stock_item: stockPayload(product, this.deps.types),
      });
      payloads.push(additions.reduce(withAdditions, productPayload(product, shown)));
    }
    return payloads;
  }

  private async presentOne(product: Product): Promise<ProductPayload> {
    const [payload] = await this.present([product]);
    return payload as ProductPayload;
  }

  private presenters(): ProductPresenter[] {
    return Object.values(this.deps.presenters).filter((presenter) => presenter !== null);
  }
}
