export interface DemoCategory {
  path: string;
  description: string;
  /** The SKUs in its picture, from left to right. */
  shows: string;
}

/** The root category's picture and words, which the home page shows. */
export const HOME = {
  picture: 'home.webp',
  description:
    'Linen, wool and organic cotton, cut simply and sewn to last. Clothes for this season and the next ten.',
};

/** In menu order. */
export const CATEGORIES: DemoCategory[] = [
  {
    path: 'Women',
    shows: 'WK01 WD01 AB03',
    description: 'Easy shapes in natural fibres, made to be worn on repeat.',
  },
  {
    path: 'Women/Tops',
    shows: 'WT04 WT02 WT06',
    description: 'Tees, stripes and shirts: the pieces that every outfit starts with.',
  },
  {
    path: 'Women/Knitwear',
    shows: 'WK03 WK01 WK04',
    description: 'From featherweight merino to cables you can disappear into.',
  },
  { path: 'Women/Dresses', shows: 'WD02 WD01 WD03', description: 'One decision, and you are dressed.' },
  { path: 'Women/Outerwear', shows: 'WO03 WO01 WO04', description: 'Coats and jackets for every forecast.' },
  {
    path: 'Women/Bottoms',
    shows: 'WB03 WB01 WB04',
    description: 'Denim with substance, trousers with swing, and skirts that move.',
  },
  { path: 'Men', shows: 'MT04 MO01 MB02', description: 'Hard-wearing classics that look better every year.' },
  {
    path: 'Men/Tops',
    shows: 'MT01 MT03 MT06',
    description: 'Heavy tees, honest shirts and sweats that keep their shape.',
  },
  {
    path: 'Men/Knitwear',
    shows: 'MK01 MK02 MK03',
    description: 'Good wool, knitted to shape, for ten months of the year.',
  },
  {
    path: 'Men/Outerwear',
    shows: 'MO05 MO02 MO01',
    description: 'Waxed, quilted or tailored, and ready for the weather.',
  },
  {
    path: 'Men/Bottoms',
    shows: 'MB02 MB01 MB05',
    description: 'Selvedge denim, soft chinos and tough canvas.',
  },
  {
    path: 'Accessories',
    shows: 'AH04 AB02 AH01',
    description: 'Canvas, leather and wool, finished with the same care as our clothes.',
  },
  {
    path: 'Accessories/Bags',
    shows: 'AB01 AB02 AB03',
    description: 'For the market, the office and the long weekend.',
  },
  {
    path: 'Accessories/Hats & Scarves',
    shows: 'AH02 AH04 AH01',
    description: 'Shade for summer and warmth for winter.',
  },
  {
    path: 'Accessories/Small Goods',
    shows: 'AS02 AS01 AS03',
    description: 'Small things that you use every day, made properly.',
  },
];

export function categoryPicture(path: string): string {
  return `${path.toLowerCase().replace(/[^a-z]+/g, '-')}.webp`;
}
