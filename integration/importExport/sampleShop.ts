import { createHash } from 'node:crypto';
import { writeImportFile } from '#modules/CatalogImportExport/Test/fixtures';
import { jpeg } from '#modules/Media/Test/fixtures';
import type { TestShop } from '#testing/shop';
import { exported, folderOf, imported, type Rows } from './files';

const hashOf = (password: string) => `${createHash('sha256').update(`salt${password}`).digest('hex')}:salt:1`;

const PRODUCTS: Rows = [
  {
    sku: 'KIT',
    name: 'Kit',
    product_type: 'bundle',
    price: 30,
    special_price: 80,
    bundle_price_type: 'fixed',
    bundle_price_view: 'Price range',
    bundle_values:
      'name=Mat,name_fr=Tapis,type=dropdown,required=1,sku=12345,price=1.250,default=1,default_qty=2.0000,price_type=fixed,can_change_qty=1|' +
      'name=Mat,type=dropdown,required=1,sku="A,B",price=10,price_type=percent|name="Extras | more",type=checkbox,required=0,sku=CALL',
  },
  {
    sku: 'SET',
    name: 'Set',
    associated_skus: '12345=2.0000,A\\,B',
    categories: 'Default Category/Bags\\, Belts/In\\/Out',
  },
  {
    sku: '12345',
    name: '=HYPERLINK("x")',
    price: '1.234',
    weight: '0.125',
    qty: -3,
    allow_backorders: 1,
    min_cart_qty: 2,
    meta_title: "''+1 &amp;amp; more",
    meta_description: '@home _x0041_\n-two lines',
    description: '<p>R&amp;D, "quoted"</p>',
    special_price: 1,
    special_to_date: '2030-05-28T15:00:00Z',
    new_from_date: '2030-02-01',
    product_websites: 'base,fr',
    brand: 'green,white',
    fabric: 'Wool|Linen',
    supplier: 'a&#124;b',
    eco: 'Yes',
    base_image: 'red.jpg',
    additional_images: 'blue.jpg,red.jpg',
    additional_image_labels: 'Blue&#44; front,Red',
    hide_from_product_page: 'blue.jpg',
    related_skus: 'SET,A\\,B',
    custom_options:
      'name=Wrap,type=radio,required=0,price=2,option_title=Paper|name=Wrap,type=radio,required=0,price=-5,price_type=percent,sku=N,option_title=None|' +
      'name=Text,type=field,required=0,price=1.5,max_characters=20',
  },
  {
    sku: '12345',
    store_view_code: 'fr',
    name: 'Tapis',
    price: 2,
    special_price: '__EMPTY__VALUE__',
    base_image: 'blue.jpg',
    custom_options: 'name=Emballage,option_title=Papier|name=Emballage,option_title=Aucun|name=Texte',
  },
  {
    sku: 'A,B',
    name: 'Comma',
    price: 5,
    product_online: 0,
    tax_class_name: '__EMPTY__VALUE__',
    product_websites: '__EMPTY__VALUE__',
  },
  { sku: 'CALL', name: 'Call', price: 50, product_type: 'virtual' },
  {
    sku: 'BOOK',
    name: 'Book',
    price: 9,
    downloadable_links:
      'title=Web,url=https://example.com/a?b=1,sortorder=2|group_title=Links,title=PDF,price=3,downloads=5,file=book.pdf,sortorder=1,purchased_separately=1',
    downloadable_samples: 'title=Chapter,sample_type=file,sample_file=book.pdf',
  },
  {
    sku: 'TEE',
    name: 'Tee',
    attribute_set_code: 'Top',
    configurable_variations: 'sku=TEE-S,size=S|sku=TEE-M,size="M, tall"',
    configurable_variation_labels: 'size=Your size',
  },
  { sku: 'TEE-S', name: 'Tee S', price: 20, size: 'S', visibility: 1, attribute_set_code: 'Top' },
  { sku: 'TEE-M', name: 'Tee M', price: 20, size: 'M, tall', visibility: 1, attribute_set_code: 'Top' },
];

/** Every kind of file, in the order in which a shop is moved. The shop needs the website and store view `fr`. */
const FILES: Record<string, Rows | string> = {
  products: PRODUCTS,
  'advanced-prices':
    'sku;tier_price_website;tier_price_customer_group;tier_price_qty;tier_price;tier_price_value_type\n' +
    'CALL;All Websites [USD];ALL GROUPS;5;44,50;Fixed\nCALL;fr;General;1;10;Discount\n',
  stock: 'source_code,sku,status,quantity\ndefault,TEE-S,1,7\ndefault,tee-m,0,0\n',
  customers: [
    {
      email: 'Ann@Example.com',
      _website: 'base',
      _store: 'admin',
      firstname: 'Ann',
      lastname: '-Lee',
      gender: 'Female',
      dob: '28.05.1990',
      created_at: '2015-03-01 10:20:30',
      password_hash: hashOf('old secret'),
    },
    { email: 'ann@example.com', _website: 'fr', firstname: 'Anne', lastname: 'Roy', confirmation: 'abc123' },
    { email: 'bo@example.com', firstname: 'Bo', lastname: 'Ek', password: 'a new password' },
  ],
  addresses: [
    {
      _email: 'ann@example.com',
      firstname: 'Ann',
      lastname: 'Lee',
      street: '1 Main St\nFlat 2',
      city: 'Boston',
      region: 'MA',
      postcode: '02134',
      country_id: 'us',
      telephone: '+1 555 0100',
      _address_default_billing_: 0,
      _address_default_shipping_: 1,
    },
    {
      _email: 'ann@example.com',
      firstname: 'Ann',
      lastname: 'Lee',
      street: 'Weg 3',
      city: 'Köln',
      region: 'Nordrhein-Westfalen',
      region_id: 88,
      postcode: '50667',
      country_id: 'DE',
    },
  ],
  'tax-rates':
    'Code,Country,State,Zip/Post Code,Rate,Zip/Post is Range,Range From,Range To,fr\n' +
    'NY,US,NY,,8.375,1.0,10001.0,10099,\nBoston,US,MA,02134,6.25%,,,,\nFR,FR,*,*,20,,,,TVA\n',
  'table-rates': 'country,region,zip,weight,price\nUSA,NY,100*,0,5.125\n*,*,*,2.5,20\n',
  'url-rewrites':
    'store_view_code,request_path,target_path,redirect_type\n,/old%20call/,call.html,\nfr,blog,https://example.com/,302.0\n',
};

export const KINDS = Object.keys(FILES);

export const simple = (sku: string, cells = {}) => ({ sku, name: sku, price: 10, ...cells });

/** The shop's export of each kind. */
export async function everything(of: TestShop) {
  const texts: Record<string, string> = {};
  for (const kind of KINDS) texts[kind] = (await exported(of, kind)).text;
  return texts;
}

export async function fill(shop: TestShop): Promise<string> {
  for (const colour of ['red', 'blue']) {
    await writeImportFile(shop, `${colour}.jpg`, await jpeg(colour, 40, 50));
  }
  await writeImportFile(shop, 'book.pdf', 'The whole book');
  const outputs = [];
  for (const [kind, rows] of Object.entries(FILES)) {
    outputs.push(await imported(shop, kind, rows, { images: await folderOf(shop) }));
  }
  return outputs.join('\n');
}
