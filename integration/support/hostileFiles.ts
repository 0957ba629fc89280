import { hostile, hostileFields } from './hostileText';

const NAMES = hostileFields('prefix', 'firstname', 'middlename', 'lastname', 'suffix');
const EMAIL = 'imported@example.com';
const categories = `Default Category/${hostile('category').replaceAll('/', '\\/')}`;

/** A value in a cell of the form `key=value,key=value`. */
const quoted = (field: string) => `"${hostile(field).replaceAll('"', '""')}"`;

const PRODUCTS = [
  {
    sku: hostile('sku'),
    name: hostile('child'),
    attribute_set_code: hostile('set'),
    price: 5,
    qty: 9,
    color: hostile('color'),
  },
  {
    ...hostileFields('name', 'description', 'short_description', 'brand', 'country_of_manufacture'),
    ...hostileFields('meta_title', 'meta_description', 'meta_keywords'),
    sku: 'parent',
    url_key: 'thing',
    product_type: 'configurable',
    attribute_set_code: hostile('set'),
    categories,
    fabric: `${hostile('fabric')}|Wool`,
    additional_attributes: `note=${quoted('note')}`,
    base_image: 'red.jpg',
    base_image_label: hostile('picture'),
    additional_images: 'blue.jpg',
    additional_image_labels: hostile('other picture'),
    configurable_variations: `sku=${quoted('sku')},color=${quoted('color')}`,
    configurable_variation_labels: `color=${quoted('variation')}`,
    custom_options: [
      `name=${quoted('question')},type=field,required=1`,
      'name=Essay,type=area,required=1',
      `name=${quoted('menu')},type=drop_down,required=1,option_title=${quoted('choice')},sku=${quoted('option')}`,
    ].join('|'),
  },
  {
    sku: 'kit',
    url_key: 'kit',
    name: hostile('bundle'),
    categories,
    bundle_values: `name=${quoted('part')},type=radio,required=1,sku=${quoted('sku')}`,
  },
  {
    sku: 'book',
    url_key: 'book',
    name: hostile('book'),
    price: 3,
    qty: 9,
    categories,
    related_skus: hostile('sku'),
    links_purchased_separately: 1,
    downloadable_links: `title=${quoted('link')},url=https://example.com/book`,
    downloadable_samples: `title=${quoted('sample')},url=https://example.com/sample`,
    custom_options: 'name=Dedication,type=field,required=1',
  },
  {
    sku: 'set',
    url_key: hostile('set'),
    name: hostile('group'),
    categories,
    associated_skus: `${hostile('sku')}=1`,
  },
];

/** Rows with hostile text in every column that holds text. Table rates have no such column. */
export const HOSTILE_FILES = {
  products: PRODUCTS,
  'advanced-prices': [{ sku: hostile('sku'), tier_price_qty: 5, tier_price: 4 }],
  stock: [{ sku: hostile('sku'), qty: 20 }],
  customers: [{ email: EMAIL, ...NAMES, ...hostileFields('taxvat') }],
  addresses: [
    {
      _email: EMAIL,
      ...NAMES,
      ...hostileFields('company', 'city', 'region', 'postcode', 'telephone', 'fax', 'vat_id'),
      street: `${hostile('street')}\n${hostile('flat')}`,
      country_id: 'GB',
    },
  ],
  'tax-rates': [{ code: hostile('tax code'), country: 'GB', rate: 20, default: hostile('tax title') }],
  'url-rewrites': [hostileFields('request_path', 'target_path', 'description')],
};
