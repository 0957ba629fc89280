import type { Attribute, AttributeValues } from '#modules/Eav/Api/attribute';
import type { ScopedValues, ValueChange } from '#modules/Eav/Api/EntityValues';
import type { Store } from '#modules/Store/Api/Stores';
import { LINK_TYPES, STATUS, type Product, type ProductInput } from '../../Api/product';

/** The input that makes a disabled copy of a product, without its SKU, URL keys, unique values and quantity. */
export function copyOf(
  product: Product,
  scoped: ScopedValues | undefined,
  attributes: readonly Attribute[],
  stores: readonly Store[],
): Omit<ProductInput, 'sku'> {
  const leftOut = [
    'url_key',
    'status',
    ...attributes.filter(({ isUnique }) => isUnique).map(({ code }) => code),
  ];
  const copied = (values: AttributeValues = {}): AttributeValues =>
    Object.fromEntries(Object.entries(values).filter(([code]) => !leftOut.includes(code)));
  const storeViews: Record<number, ValueChange> = {};
  for (const { id, websiteId } of stores) {
    storeViews[id] = { attributes: copied({ ...scoped?.websites[websiteId], ...scoped?.stores[id] }) };
  }

  const { typeId, attributeSetId, websiteIds, categories, gallery, tierPrices, stock } = product;
  const links = LINK_TYPES.map((type) => [
    type,
    product.links.filter((link) => link.type === type).map(({ sku }) => sku),
  ]);
  return {
    typeId,
    attributeSetId,
    websiteIds,
    categories,
    gallery,
    tierPrices,
    storeViews,
    mustBeNew: true,
    attributes: { ...copied(scoped?.default), status: STATUS.disabled },
    links: Object.fromEntries(links),
    stock: { ...stock.overrides, isQtyDecimal: stock.isQtyDecimal },
  };
}
