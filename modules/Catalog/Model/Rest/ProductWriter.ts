import { currentStore } from '#framework/context';
import { execute, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import { appliesToType } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { ExtensionAttributes } from '#modules/Eav/Api/ExtensionAttributes';
import { Stores } from '#modules/Store/Api/Stores';
import { ProductInterface } from '../../Api/Data/ProductInterface';
import { PRODUCT, type GalleryEntry, type Product, type ProductInput } from '../../Api/product';
import { titleOf } from '../../Api/productChoices';
import type { ProductPresenter, RestEdit } from '../../Api/ProductPresenter';
import { Products } from '../../Api/Products';
import { inOrder, type ProductChange } from '../../Api/RestProducts';
import GalleryInput, { type MediaInput } from './GalleryInput';
import { linksInput, placementInput, tierPricesInput, type ProductBody } from './productInput';
import ScopedValues, { valuesByCode } from './ScopedValues';

/** Saves what a REST client sends about a product. */
export default class ProductWriter {
  static inject = {
    products: Products,
    attributes: Attributes,
    extensionAttributes: ExtensionAttributes,
    stores: Stores,
    scopes: ScopedValues,
    gallery: GalleryInput,
  };
  constructor(private readonly deps: Deps<typeof ProductWriter>) {}

  /** `decide` runs under the product's lock. Without an id, the product is new. */
  write(id: number | undefined, decide: (edit: RestEdit) => Promise<ProductInput>): Promise<Product> {
    return transaction(async () => {
      if (id) await execute(sql`SELECT 1 FROM catalog_product WHERE id = ${id} FOR NO KEY UPDATE`);
      const stored = id ? await this.deps.products.getById(id) : undefined;
      const saved = await this.deps.products.save({ ...(await decide(await this.editOf(stored))), id });
      const change = { before: stored?.attributes, after: saved.attributes };
      await noteChange({ entity: 'product', id: saved.id, label: saved.sku, ...change });
      return saved;
    });
  }

  async changeOf(
    body: ProductBody,
    edit: RestEdit,
    presenters: readonly ProductPresenter[],
  ): Promise<ProductChange> {
    const { stored } = edit;
    const typeId = body.typeId ?? stored?.typeId ?? 'simple';
    const customAttributes = valuesByCode(body.customAttributes);
    const extensionAttributes = body.extensionAttributes ?? {};
    const productLinks = body.productLinks && inOrder(body.productLinks, ({ position }) => position);
    const categoryIds = stored?.categories.map(({ categoryId }) => categoryId) ?? [];
    const placement = placementInput(extensionAttributes, customAttributes['category_ids'], categoryIds);

    const accepted = await this.deps.extensionAttributes.visible(ProductInterface, extensionAttributes);
    const sent = { typeId, customAttributes, extensionAttributes, productLinks, options: body.options };
    for (const presenter of presenters) Object.assign(accepted, await presenter.accept?.(sent, edit));

    const values = { ...customAttributes, ...(await this.fieldValues(body, typeId)) };
    return {
      typeId: body.typeId,
      attributeSetId: body.attributeSetId,
      ...(await this.deps.scopes.input(PRODUCT, values, stored?.attributes)),
      ...placement,
      websiteIds: placement.websiteIds ?? (stored ? undefined : await this.websitesOfCall()),
      gallery: body.mediaGalleryEntries && (await this.galleryOf(body.mediaGalleryEntries, stored)),
      links: productLinks && linksInput(productLinks, typeId),
      tierPrices: tierPricesInput(body.tierPrices),
      extensionAttributes: accepted,
    };
  }

  /** Clients send a price and a weight for every type, also for those that have none of their own. */
  private async fieldValues(body: ProductBody, typeId: string): Promise<Record<string, unknown>> {
    const values: Record<string, unknown> = {};
    for (const code of ['name', 'price', 'status', 'visibility', 'weight'] as const) {
      const attribute = await this.deps.attributes.get(PRODUCT, code);
      if (body[code] !== undefined && appliesToType(attribute, typeId)) values[code] = body[code];
    }
    return values;
  }

  private async galleryOf(
    entries: readonly MediaInput[],
    stored: Product | undefined,
  ): Promise<GalleryEntry[]> {
    const gallery: GalleryEntry[] = [];
    for (const entry of inOrder(entries, ({ position }) => position)) {
      gallery.push(await this.deps.gallery.entry(entry, stored?.gallery ?? []));
    }
    return gallery;
  }

  private async websitesOfCall(): Promise<number[]> {
    const { id, websiteId } = currentStore();
    return id === 0 ? (await this.deps.stores.websites()).map((website) => website.id) : [websiteId];
  }

  private async editOf(stored: Product | undefined): Promise<RestEdit> {
    const overrides = await this.deps.scopes.overrides('store');
    const storeKey = `store_${currentStore().id}`;
    const titled: RestEdit['titled'] = (title, id, among) => {
      const earlier = among?.find((item) => item.id === id);
      if (!earlier) return { title };
      if (title === titleOf(earlier)) return { id, title: earlier.title };
      const { [storeKey]: _replaced, ...storeTitles } = earlier.storeTitles;
      if (!overrides) return { id, title, storeTitles };
      return { id, title: earlier.title, storeTitles: { ...storeTitles, [storeKey]: title } };
    };
    return { stored, titled };
  }
}
