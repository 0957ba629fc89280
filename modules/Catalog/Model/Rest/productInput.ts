import { z } from 'zod';
import { FieldError } from '#framework/error';
import { decimal, parseWire } from '#framework/webapi';
import type { ExtensionValues } from '#modules/Eav/Api/EntityHandlers';
import { LINK_TYPES, type ProductInput } from '../../Api/product';
import { mediaInputSchema } from './GalleryInput';
import { ALL_GROUPS_ID } from './productPayload';
import { customAttributesInput } from './ScopedValues';
import { stockInput, stockInputSchema } from './stockPayload';

export const linkInputSchema = z.object({
  linkType: z.enum([...LINK_TYPES, 'associated']),
  linkedProductSku: z.string(),
  position: z.int32().optional(),
  extensionAttributes: z.object({ qty: z.number().default(0) }).optional(),
});

export type LinkInput = z.infer<typeof linkInputSchema>;

const tierInputSchema = z.object({
  customerGroupId: z.int32().default(ALL_GROUPS_ID),
  qty: z.number(),
  value: decimal().optional(),
  extensionAttributes: z.object({ websiteId: z.int32(), percentageValue: decimal() }).partial().optional(),
});

export const productInputSchema = z
  .object({
    id: z.int32(),
    sku: z.string(),
    name: z.string(),
    attributeSetId: z.int32(),
    price: decimal(),
    status: z.int32(),
    visibility: z.int32(),
    typeId: z.string(),
    weight: decimal(),
    extensionAttributes: z.record(z.string(), z.unknown()).catch({}),
    productLinks: z.array(linkInputSchema),
    options: z.array(z.unknown()),
    mediaGalleryEntries: z.array(mediaInputSchema),
    tierPrices: z.array(tierInputSchema),
    customAttributes: customAttributesInput,
  })
  .partial()
  .required({ sku: true });

export type ProductBody = z.infer<typeof productInputSchema>;

const placementSchema = z
  .object({
    websiteIds: z.array(z.int32()),
    categoryIds: z.array(z.int32()),
    categoryLinks: z.array(z.object({ categoryId: z.int32(), position: z.int32().optional() })),
    stockItem: stockInputSchema,
  })
  .partial();

/** Clients edit `category_ids` or `category_links` and send the other back as it was, so the changed one counts. */
export function placementInput(
  extensionAttributes: ExtensionValues,
  sentCategoryIds: unknown,
  storedIds: readonly number[],
): Pick<ProductInput, 'websiteIds' | 'categories' | 'stock'> {
  const listed =
    typeof sentCategoryIds === 'string' ? sentCategoryIds.split(',').filter(Boolean) : sentCategoryIds;
  const sent = parseWire(placementSchema, { ...extensionAttributes, categoryIds: listed });
  const { websiteIds, categoryIds, categoryLinks, stockItem } = sent;
  const idsDiffer = categoryIds && [...categoryIds].sort().join() !== [...storedIds].sort().join();
  const linkTo = (categoryId: number): { categoryId: number } =>
    categoryLinks?.find((link) => link.categoryId === categoryId) ?? { categoryId };
  return {
    websiteIds,
    categories: idsDiffer ? categoryIds.map(linkTo) : categoryLinks,
    stock: stockItem && stockInput(stockItem),
  };
}

export function linksInput(links: readonly LinkInput[], typeId: string): ProductInput['links'] {
  if (typeId !== 'grouped' && links.some(({ linkType }) => linkType === 'associated')) {
    throw new FieldError('productLinks', 'Only a grouped product has links of the type "associated".');
  }
  const skusOf = (type: string): string[] =>
    links.filter(({ linkType }) => linkType === type).map(({ linkedProductSku }) => linkedProductSku);
  return Object.fromEntries(LINK_TYPES.map((type) => [type, skusOf(type)]));
}

export function tierPricesInput(tiers: ProductBody['tierPrices']): ProductInput['tierPrices'] {
  return tiers?.map(({ customerGroupId, qty, value = '', extensionAttributes = {} }) => {
    const { websiteId, percentageValue = '0' } = extensionAttributes;
    const isDiscount = Number(percentageValue) !== 0;
    return {
      websiteId: websiteId || null,
      customerGroupId: customerGroupId === ALL_GROUPS_ID ? null : customerGroupId,
      qty,
      type: isDiscount ? 'discount' : 'fixed',
      value: isDiscount ? percentageValue : value,
    };
  });
}
