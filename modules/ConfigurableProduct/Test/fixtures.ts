import { PRODUCT, VISIBILITY, type ProductInput } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { createProduct, productInput } from '#modules/Catalog/Test/fixtures';
import type { Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import type { TestShop } from '#testing/shop';
import { CONFIGURABLE } from '../Api/configurable';

interface VariantSpec {
  color?: string;
  size?: string;
  price?: string;
  qty?: number;
}

const SAMPLE: VariantSpec[] = [
  { color: 'Red', size: 'S' },
  { color: 'Blue', size: 'M' },
];

/** A configurable product whose variants differ in color, size or both. Missing options are created. */
export async function createConfigurable(
  shop: TestShop,
  { variants = SAMPLE, ...input }: Partial<ProductInput> & { variants?: VariantSpec[] } = {},
) {
  const attributes = shop.service(Attributes);
  if (!(await attributes.find(PRODUCT, 'size'))) {
    await attributes.save({
      entityType: PRODUCT,
      code: 'size',
      input: 'swatch_text',
      group: 'Product Details',
    });
  }
  const axes: Attribute[] = [];
  for (const code of ['size', 'color'] as const) {
    const options = variants.flatMap((variant) => (variant[code] ? [{ label: variant[code] }] : []));
    if (options.length > 0) axes.push(await attributes.addOptions(PRODUCT, code, options));
  }
  const optionId = (axis: Attribute, index: number) =>
    axis.options.find(({ label }) => label === variants[index]?.[axis.code as 'size' | 'color'])?.id ?? 0;

  const parent = productInput({ ...input, typeId: CONFIGURABLE, stock: { qty: 0, ...input.stock } });
  const children = [];
  for (const [index, { size, color, price = '10', qty = 100 }] of variants.entries()) {
    const options = Object.fromEntries(axes.map((axis) => [axis.code, optionId(axis, index)]));
    const sku = [parent.sku, size, color].filter(Boolean).join('-');
    children.push(
      await createProduct(shop, {
        sku,
        attributes: { price, visibility: VISIBILITY.none, ...options },
        stock: { qty },
      }),
    );
  }
  const configurable = {
    axes: axes.map(({ code }) => ({ code })),
    childSkus: children.map(({ sku }) => sku),
  };
  const product = await shop
    .service(Products, { store: 'default' })
    .save({ ...parent, extensionAttributes: { configurable } });
  const superAttribute = (index: number) =>
    Object.fromEntries(axes.map((axis) => [axis.id, optionId(axis, index)]));
  return { product, children, superAttribute };
}
