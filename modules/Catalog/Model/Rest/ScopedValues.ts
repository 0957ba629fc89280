import { z } from 'zod';
import { currentStore } from '#framework/context';
import type { Deps } from '#framework/di';
import type { AttributeScope, AttributeValue, AttributeValues } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { Stores } from '#modules/Store/Api/Stores';
import type { ValueInput } from '../valueChanges';

export const customAttributesInput = z.array(z.object({ attributeCode: z.string(), value: z.unknown() }));

/** Magento's clients send these as a matter of course. They count only if an attribute or a product type takes them. */
const MAGENTO_ONLY = new Set([
  ...['category_ids', 'url_path', 'has_options', 'required_options', 'options_container'],
  ...['msrp_display_actual_price_type', 'gift_message_available', 'quantity_and_stock_status'],
  ...['image_label', 'small_image_label', 'thumbnail_label', 'links_purchased_separately', 'links_title'],
  ...['samples_title', 'links_exist', 'price_type', 'price_view', 'sku_type', 'weight_type', 'shipment_type'],
  ...['path', 'children_count', 'display_mode', 'custom_use_parent_settings', 'custom_apply_to_products'],
]);

export function valuesByCode(list: z.infer<typeof customAttributesInput> = []): Record<string, unknown> {
  return Object.fromEntries(list.map(({ attributeCode, value }) => [attributeCode, value ?? null]));
}

/** A value as REST shows it. */
export function asText(value: unknown): string {
  return typeof value === 'boolean' ? String(Number(value)) : String(value ?? '');
}

export function customAttributesOf(
  attributes: AttributeValues,
  except: readonly string[],
): { attributeCode: string; value: string }[] {
  return Object.entries(attributes)
    .filter(([code, value]) => value !== null && !except.includes(code))
    .map(([attributeCode, value]) => ({ attributeCode, value: asText(value) }));
}

/** Decides in which scope the values of a REST call are kept. */
export default class ScopedValues {
  static inject = { attributes: Attributes, stores: Stores };
  constructor(private readonly deps: Deps<typeof ScopedValues>) {}

  /** With one store view, or one website, an override would only hide later changes to the default. */
  async overrides(scope: AttributeScope): Promise<boolean> {
    if (currentStore().id === 0 || scope === 'global') return false;
    const peers = await (scope === 'store' ? this.deps.stores.list() : this.deps.stores.websites());
    return peers.length > 1;
  }

  /** A value that is sent back unchanged is left out, so that it goes on inheriting. */
  async input(
    entityType: string,
    sent: Record<string, unknown>,
    stored?: AttributeValues,
  ): Promise<ValueInput> {
    const defaults = new Map<string, AttributeValue>();
    const own = new Map<string, AttributeValue>();
    for (const [code, given] of Object.entries(sent)) {
      const attribute = await this.deps.attributes.find(entityType, code);
      const value = attribute?.input === 'media_image' && given === 'no_selection' ? null : given;
      if (value === undefined || (!attribute && MAGENTO_ONLY.has(code))) continue;
      if (stored && attribute && asText(value) === asText(stored[code])) continue;
      const isOverride = stored && attribute && (await this.overrides(attribute.scope));
      (isOverride ? own : defaults).set(code, value as AttributeValue);
    }
    const attributes = Object.fromEntries(defaults);
    const storeId = currentStore().id;
    if (!stored || storeId === 0) return { attributes };
    const change = { attributes: Object.fromEntries(own), useDefault: [...defaults.keys()] };
    return { attributes, storeViews: { [storeId]: change } };
  }
}
