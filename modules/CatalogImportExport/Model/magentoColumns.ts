/** Columns that are named otherwise than their attributes. */
const ATTRIBUTE_CODES = new Map([
  ['product_online', 'status'],
  ['tax_class_name', 'tax_class_id'],
  ['special_price_from_date', 'special_from_date'],
  ['special_price_to_date', 'special_to_date'],
  ['new_from_date', 'news_from_date'],
  ['new_to_date', 'news_to_date'],
  ['meta_keywords', 'meta_keyword'],
]);

export function attributeCodeOf(column: string): string {
  return ATTRIBUTE_CODES.get(column) ?? column;
}

export function columnOf(attributeCode: string): string {
  return [...ATTRIBUTE_CODES].find(([, code]) => code === attributeCode)?.[0] ?? attributeCode;
}

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** In Magento's export, but the shop works them out itself. */
export const DERIVED_COLUMNS = words(
  'has_options required_options url_path quantity_and_stock_status created_at updated_at website_id entity_id',
);

/** In Magento's export, and no attribute of the merchant's. Unless a module takes them, they are reported. */
export const FEATURE_COLUMNS = words(
  `display_product_options_in product_options_container options_container map_price msrp_price map_enabled
  msrp_display_actual_price_type gift_message_available gift_wrapping_available gift_wrapping_price is_returnable
  custom_design custom_design_from custom_design_to custom_layout custom_layout_update custom_layout_update_file
  page_layout is_decimal_divided deferred_stock_update use_config_deferred_stock_update configurable_variation_prices
  custom_options associated_skus bundle_values bundle_price_type bundle_sku_type bundle_weight_type bundle_price_view
  bundle_shipment_type downloadable_links downloadable_samples links_purchased_separately links_title samples_title
  links_exist save_rewrites_history tier_price category_ids`,
);
