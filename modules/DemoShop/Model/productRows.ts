import { keywordsOf } from '../data/keywords';
import { stylePicture, STYLES, type Style } from '../data/range';

type Row = Record<string, string | number | undefined>;

const DAY_MS = 86_400_000;

/** Only the last size of a style's last colour sells out, so the first choices can always be bought. */
const PARTLY_SOLD_OUT = ['WT02', 'WK01', 'WO02', 'WD01', 'MT04', 'MO02', 'MB01', 'AH01'];

const CARE: [material: RegExp, advice: string][] = [
  [/Leather/, 'Wipe clean'],
  [/Silk|Cashmere/, 'Dry clean'],
  [/Wool|Viscose/, 'Hand wash cold and dry flat'],
  [/./, 'Machine wash at 30 °C'],
];

/** The prefix keeps a merchant's first import from overwriting a demo product that shares a short SKU. */
function skuOf(style: Style): string {
  return `CE-${style.sku}`;
}

function pictureCells(style: Style, colour: string): Row {
  const picture = stylePicture(style.sku, colour);
  return {
    base_image: picture,
    base_image_label: `${style.name} in ${colour}`,
    small_image: picture,
    thumbnail_image: picture,
    ...(colour === style.colours[0] && {
      additional_images: stylePicture(style.sku, 'detail'),
      additional_image_labels: `${style.name} up close`,
    }),
  };
}

function sharedCells({ sku, price, specialPrice }: Style): Row {
  const isAccessory = sku.startsWith('A');
  return {
    attribute_set_code: isAccessory ? 'Accessory' : 'Clothing',
    tax_class_name: 'Taxable Goods',
    price,
    special_price: specialPrice,
  };
}

function variantRows(style: Style): Row[] {
  const sizes = style.sizes.length > 0 ? style.sizes : [undefined];
  const choices = style.colours.flatMap((color) => sizes.map((size) => ({ color, size })));
  return choices.map(({ color, size }, index) => {
    const isSoldOut = PARTLY_SOLD_OUT.includes(style.sku) && index === choices.length - 1;
    return {
      sku: [skuOf(style), size, color].filter(Boolean).join('-'),
      product_type: 'simple',
      name: `${style.name}, ${[color, size].filter(Boolean).join(', ')}`,
      visibility: 'Not Visible Individually',
      weight: /Outerwear|Bags/.test(style.category) ? 2.5 : 1,
      qty: isSoldOut ? 0 : 100,
      color,
      size,
      ...sharedCells(style),
      ...pictureCells(style, color),
    };
  });
}

/** One piece from each other category of the department, and an accessory. */
function wornWith(style: Style): Style[] {
  const offset = STYLES.indexOf(style);
  const pick = (styles: Style[]): Style[] => styles.slice(offset % styles.length).slice(0, 1);
  const department = STYLES.filter(
    ({ sku, category }) => sku[0] === style.sku[0] && category !== style.category,
  );
  const categories = [...new Set(department.map(({ category }) => category))].slice(-3);
  const others = STYLES.filter(({ sku }) => sku.startsWith('A') !== style.sku.startsWith('A'));
  return [
    ...categories.flatMap((name) => pick(department.filter(({ category }) => category === name))),
    ...pick(others),
  ];
}

function parentRow(style: Style, variants: Row[], today: Date): Row {
  const day = (offset: number): string =>
    new Date(today.getTime() + offset * DAY_MS).toISOString().slice(0, 10);
  const care = CARE.find(([material]) => material.test(style.materials.join()))?.[1];
  const materials = style.materials.join(' and ').toLowerCase();
  const cut = style.fit ? `, in a ${style.fit.toLowerCase()} fit` : '';
  const details = style.details.map((detail) => `<li>${detail}</li>`).join('');
  const alternatives = STYLES.filter(
    ({ category, price }) => category === style.category && price > style.price,
  );
  return {
    sku: skuOf(style),
    product_type: 'configurable',
    name: style.name,
    visibility: 'Catalog, Search',
    categories: `Default Category/${style.category}`,
    short_description: `<p>${style.summary}</p>`,
    description: `<p>Made from ${materials}${cut}.</p><ul>${details}</ul><p>${care}.</p>`,
    meta_description: style.summary,
    meta_keywords: keywordsOf(style).join(', '),
    material: style.materials.join('|'),
    fit: style.fit,
    ...(style.isNew && { new_from_date: day(-1), new_to_date: day(365) }),
    related_skus: wornWith(style).map(skuOf).join(),
    upsell_skus: alternatives.slice(0, 4).map(skuOf).join(),
    configurable_variations: variants
      .map(({ sku, color, size }) => `sku=${sku},color=${color}${size ? `,size=${size}` : ''}`)
      .join('|'),
    ...sharedCells(style),
    ...pictureCells(style, style.colours[0] ?? ''),
  };
}

/** The demo shop as the rows of a product CSV. */
export function productRows(today: Date): Row[] {
  // What is created last is shown first among the new arrivals.
  const styles = [...STYLES.filter(({ isNew }) => !isNew), ...STYLES.filter(({ isNew }) => isNew).reverse()];
  return styles.flatMap((style) => {
    const variants = variantRows(style);
    return [...variants, parentRow(style, variants, today)];
  });
}
