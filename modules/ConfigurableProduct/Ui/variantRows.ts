import { z } from 'zod';
import { singlePicture } from '#modules/Catalog/Api/formPicture';
import type { Product, ProductInput } from '#modules/Catalog/Api/product';
import { Decimal } from '#modules/Directory/Api/money';
import { emptyAsNull } from '#modules/UiForm/Api/validation';

const ROW = z.object({
  id: z.number().optional(),
  options: z.record(z.string(), z.coerce.number()),
  sku: z.string().trim().default(''),
  price: z.coerce.string(),
  qty: emptyAsNull(z.coerce.number()),
  picture: singlePicture,
  /** What the row held when the form was opened. */
  saved: z
    .object({ sku: z.string(), price: z.string(), qty: z.number(), picture: z.string().nullable() })
    .optional(),
});

export const SUBMITTED = z.object({
  configurable: z.object({ axes: z.array(z.string()), variants: z.array(ROW).default([]) }).optional(),
});

export type VariantRow = z.output<typeof ROW>;

/** The row's picture in place of the one that it showed, ahead of the variant's other pictures. */
export function galleryFor({ picture, saved }: VariantRow, child?: Product): ProductInput['gallery'] {
  const others = child?.gallery.filter(({ file }) => file !== saved?.picture && file !== picture) ?? [];
  return picture ? [{ file: picture, roles: ['image', 'small_image', 'thumbnail'] }, ...others] : others;
}

/** Only what was edited in the row, so that sales and other people's changes stay. Nothing if it is untouched. */
export function changesOf(row: VariantRow, child: Product): ProductInput | undefined {
  const { saved, sku, price, qty, picture } = row;
  const change: Partial<ProductInput> = {};
  const attributes: Record<string, unknown> = Object.fromEntries(
    Object.entries(row.options).filter(([code, optionId]) => child.attributes[code] !== optionId),
  );
  if (!saved?.price || !new Decimal(saved.price).equals(price)) attributes['price'] = price;
  if (Object.keys(attributes).length > 0) change.attributes = attributes;
  if (sku !== '' && sku !== saved?.sku) change.sku = sku;
  if (qty !== null && qty !== saved?.qty) change.stock = { qty, qtyWhenRead: saved?.qty };
  if (picture !== (saved?.picture ?? null)) change.gallery = galleryFor(row, child);
  return Object.keys(change).length > 0 ? { id: child.id, sku: child.sku, ...change } : undefined;
}
