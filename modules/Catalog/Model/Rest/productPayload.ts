import { z } from 'zod';
import { decimal } from '#framework/webapi';
import { Decimal } from '#modules/Directory/Api/money';
import type { ExtensionValues } from '#modules/Eav/Api/EntityHandlers';
import type { Product } from '../../Api/product';
import { customAttributesOf } from './ScopedValues';

/** Magento's id for "all customer groups". */
export const ALL_GROUPS_ID = 32_000;

/** Attributes that are fields of the payload, not custom attributes. */
const TOP_LEVEL = ['name', 'price', 'status', 'visibility', 'weight'];

export const productPayloadSchema = z.object({
  id: z.number(),
  sku: z.string(),
  name: z.string(),
  attributeSetId: z.number(),
  price: decimal(),
  status: z.number(),
  visibility: z.number(),
  typeId: z.string(),
  createdAt: z.date(),
  updatedAt: z.date(),
  weight: decimal().optional(),
  extensionAttributes: z.record(z.string(), z.unknown()),
  productLinks: z.array(
    z.object({
      sku: z.string(),
      linkType: z.string(),
      linkedProductSku: z.string(),
      linkedProductType: z.string(),
      position: z.number(),
      extensionAttributes: z.object({ qty: z.number() }).optional(),
    }),
  ),
  options: z.array(z.unknown()),
  mediaGalleryEntries: z.array(
    z.object({
      id: z.number(),
      mediaType: z.string(),
      label: z.string(),
      position: z.number(),
      disabled: z.boolean(),
      types: z.array(z.string()),
      file: z.string(),
    }),
  ),
  tierPrices: z.array(
    z.object({
      customerGroupId: z.number(),
      qty: z.number(),
      value: decimal(),
      extensionAttributes: z.object({ websiteId: z.number(), percentageValue: decimal().optional() }),
    }),
  ),
  customAttributes: z.array(
    z.object({ attributeCode: z.string(), value: z.union([z.string(), z.array(z.string())]) }),
  ),
});

export type ProductPayload = z.infer<typeof productPayloadSchema>;

function customAttributes({ attributes, categories }: Product): ProductPayload['customAttributes'] {
  return [
    ...customAttributesOf(attributes, TOP_LEVEL),
    { attributeCode: 'category_ids', value: categories.map(({ categoryId }) => String(categoryId)) },
  ];
}

function tierPrices(product: Product, price: string): ProductPayload['tierPrices'] {
  return product.tierPrices.map(({ customerGroupId, websiteId, qty, type, value }) => ({
    customerGroupId: customerGroupId ?? ALL_GROUPS_ID,
    qty,
    value: type === 'fixed' ? value : new Decimal(100).minus(value).times(price).dividedBy(100).toFixed(4),
    extensionAttributes: {
      websiteId: websiteId ?? 0,
      percentageValue: type === 'discount' ? value : undefined,
    },
  }));
}

export function productPayload(product: Product, extensionAttributes: ExtensionValues): ProductPayload {
  const { id, sku, name, attributeSetId, visibility, typeId, createdAt, updatedAt, attributes } = product;
  const price = String(attributes['price'] ?? 0);
  return {
    id,
    sku,
    name,
    attributeSetId,
    price,
    visibility,
    typeId,
    createdAt,
    updatedAt,
    extensionAttributes,
    status: Number(attributes['status']),
    weight: attributes['weight']?.toString(),
    productLinks: product.links.map((link) => ({
      sku,
      linkType: link.type,
      linkedProductSku: link.sku,
      linkedProductType: link.typeId,
      position: product.links.filter(({ type }) => type === link.type).indexOf(link) + 1,
    })),
    options: [],
    mediaGalleryEntries: product.gallery.map(({ id: entryId, file, label, isDisabled, roles }, index) => ({
      id: entryId,
      mediaType: 'image',
      label,
      position: index + 1,
      disabled: isDisabled,
      types: roles,
      file,
    })),
    tierPrices: tierPrices(product, price),
    customAttributes: customAttributes(product),
  };
}
