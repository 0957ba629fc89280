import { appliesToType } from '#modules/Eav/Api/attribute';
import type { Attributes } from '#modules/Eav/Api/Attributes';
import { PRODUCT } from './product';

/** @api */
export const PRICE_ATTRIBUTES = ['price', 'special_price', 'special_from_date', 'special_to_date', 'cost'];

/** For the data patch of a product type that has a price or a weight of its own. @api */
export async function applyAttributesTo(
  attributes: Attributes,
  typeId: string,
  codes: readonly string[],
): Promise<void> {
  for (const code of codes) {
    const attribute = await attributes.get(PRODUCT, code);
    if (appliesToType(attribute, typeId)) continue;
    await attributes.save({ entityType: PRODUCT, code, applyTo: [...attribute.applyTo, typeId] });
  }
}
