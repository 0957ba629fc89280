/** An address as the quote holds it. @api */
export interface Address {
  firstname?: string;
  lastname?: string;
  company?: string;
  street?: string[];
  city?: string;
  region?: string;
  regionId?: number | string;
  postcode?: string;
  countryId?: string;
  telephone?: string;
  [field: string]: unknown;
}

export interface SavedAddress extends Address {
  id: number;
  isDefaultShipping: boolean;
  isDefaultBilling: boolean;
}

/** An address as its form holds it, by field name. @api */
export type AddressForm = Record<string, unknown>;

/** @api */
export interface ShippingMethod {
  carrier_code: string;
  method_code: string;
  carrier_title: string;
  method_title: string;
  amount: number;
  price_excl_tax: number;
  price_incl_tax: number;
  available: boolean;
  error_message?: string;
}

/** @api */
export interface PaymentData {
  method: string;
  po_number?: string | null;
  additional_data?: Record<string, unknown> | null;
  extension_attributes?: Record<string, unknown>;
}

/** @api */
export interface PaymentOffer {
  method: string;
  title: string;
}

/** @api */
export interface Segment {
  code: string;
  /** It ends with the note, in brackets. */
  title: string;
  note?: string;
  value: number;
}

/** @api */
export interface TotalsItem {
  item_id: number;
  name: string;
  qty: number;
  row_total: number;
  row_total_incl_tax: number;
  /** A JSON list of `{ label, value }`. */
  options: string;
  error_message?: string;
}

/** The reply of the REST `totals` call, as far as the core reads it. @api */
export interface Totals {
  grand_total: number;
  base_grand_total: number;
  quote_currency_code: string;
  base_currency_code: string;
  coupon_code?: string;
  items_qty: number;
  shows_prices_incl_tax: boolean;
  shows_rates_incl_tax: boolean;
  items: TotalsItem[];
  total_segments: Segment[];
}

/** @api */
export interface PaymentDetails {
  payment_methods: { code: string; title: string }[];
  totals: Totals;
}

export interface Image {
  src: string;
  srcset: string;
  width: number;
  height: number;
}

export interface Country {
  value: string;
  label: string;
  isRegionRequired: boolean;
  isPostcodeRequired: boolean;
  regions: { value: string; label: string }[];
}

/** `window.checkoutConfig`, as far as the core fills it in. @api */
export interface CheckoutConfig {
  storeCode: string;
  /** Where the cart's REST calls start, such as `/guest-carts/<masked id>`. */
  cartPath: string;
  quoteData: { entity_id: string; is_virtual: boolean };
  isCustomerLoggedIn: boolean;
  customerEmail: string | null;
  signInUrl: string;
  customerData?: {
    id: number;
    email: string;
    firstname: string;
    lastname: string;
    addresses: SavedAddress[];
  };
  /** What a customer's form for a new address starts with. */
  newAddressData?: Address;
  totalsData: Totals;
  imageData: Record<number, Image | null>;
  shippingAddressFromData: Address | null;
  billingAddressFromData: Address | null;
  selectedShippingMethod?: ShippingMethod;
  paymentMethods: PaymentDetails['payment_methods'];
  payment: { instructions: Record<string, string>; redirectUrls: Record<string, string> };
  countries: Country[];
  defaultCountryId: string;
  showsOptionalRegion: boolean;
  cartUrl: string;
  defaultSuccessPageUrl: string;
}

/** @api */
export interface CartSectionItem {
  item_id: number;
  product_name: string;
  product_url?: string;
  product_image: Image | null;
  product_price: string;
  row_total: string;
  options: { label: string; value: string }[];
  qty: number;
  message?: string;
  notice?: string;
}

/** The customer-data section `cart`. Prices are formatted text. @api */
export interface CartSection {
  summary_count: number;
  subtotal: string;
  subtotalAmount: number;
  possible_onepage_checkout: boolean;
  items: CartSectionItem[];
}

declare global {
  interface Window {
    checkoutConfig: CheckoutConfig;
  }
}
