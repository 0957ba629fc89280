/**
 * Draws the files in `pictures/`. Name SKUs, category paths or `home` to draw only those. From the project's root:
 *
 *   npx esbuild modules/DemoShop/art/draw.ts --bundle --platform=node --format=esm --external:sharp \
 *     --outfile=generated/draw.mjs && node generated/draw.mjs [WT01 Men/Tops …]
 */
import sharp, { type Sharp } from 'sharp';
import { swatchColour } from '#modules/CatalogImportExport/Api/swatchColour';
import { CATEGORIES, categoryPicture, HOME, type DemoCategory } from '../data/categories';
import { stylePicture, STYLES, type Style } from '../data/range';
import { DESIGNS, type Design } from './designs';
import { Drawing } from './drawing';
import { paints } from './fabrics';
import { dye, HEIGHT, lightDrawing, WIDTH, type View } from './light';

const FOLDER = 'modules/DemoShop/pictures';
const BACKDROPS = ['#ece6de', '#e6e7e3', '#ede5e0', '#e5e6e8', '#eae6df'];

interface Place {
  sku?: string;
  x: number;
  y?: number;
  width: number;
  turn: number;
}

const OUTFIT: Place[] = [
  { sku: 'WB01', x: 1190, y: 660, width: 820, turn: -5 },
  { sku: 'WO01', x: 500, y: 600, width: 900, turn: 4 },
  { sku: 'WK01', x: 950, y: 440, width: 680, turn: -3 },
  { sku: 'AB03', x: 880, y: 900, width: 360, turn: 9 },
  { sku: 'AH01', x: 1450, y: 290, width: 300, turn: 14 },
  { sku: 'AS01', x: 1510, y: 740, width: 340, turn: -10 },
];

function wholeView(art: Drawing): View {
  const { left, top, width, height } = art.bounds();
  const zoom = Math.min((WIDTH * 0.8) / width, (HEIGHT * 0.82) / height, 1.85);
  return { left: left + (width - WIDTH / zoom) / 2, top: top + (height - HEIGHT / zoom) / 2, zoom };
}

function closeView({ focus }: Drawing): View {
  const zoom = 2.9;
  return { left: focus.x - WIDTH / zoom / 2, top: focus.y - HEIGHT / zoom / 2, zoom };
}

/** Lights a product once, and gives a function that photographs it in any colour. */
async function setUp(
  sku: string,
  viewOf: (art: Drawing) => View,
): Promise<(colour: string) => Promise<Sharp>> {
  const [draw, fabric] = DESIGNS[sku] as Design;
  const art = new Drawing(sku);
  draw(art);
  const view = viewOf(art);
  const lighting = await lightDrawing(art, fabric, view);
  return async (colour) => {
    const pixels = await dye(art, paints(fabric, swatchColour(colour) ?? '#888888'), view, lighting);
    return sharp(pixels, { raw: { width: WIDTH, height: HEIGHT, channels: 4 } });
  };
}

async function save(image: Sharp, name: string, quality = 72): Promise<void> {
  await image.webp({ quality }).toFile(`${FOLDER}/${name}`);
}

async function drawStyle({ sku, colours }: Style, background?: string): Promise<void> {
  const whole = await setUp(sku, wholeView);
  for (const colour of colours) {
    await save((await whole(colour)).flatten({ background }), stylePicture(sku, colour));
  }
  const close = await setUp(sku, closeView);
  await save((await close(colours[0] ?? '')).flatten({ background }), stylePicture(sku, 'detail'), 55);
}

/** Lays products side by side, each in its first colour. */
async function drawScene(name: string, places: Place[], background = '#fff'): Promise<void> {
  const layers = [];
  for (const { sku = '', x, y = 600, width, turn } of places) {
    const colour = STYLES.find((style) => style.sku === sku)?.colours[0] ?? '';
    const garment = await (await setUp(sku, wholeView))(colour);
    const placed = garment.resize(width).rotate(turn, { background: '#0000' });
    const { data, info } = await placed.png().toBuffer({ resolveWithObject: true });
    layers.push({ input: data, left: Math.round(x - info.width / 2), top: Math.round(y - info.height / 2) });
  }
  const table = sharp({ create: { width: 1800, height: 1200, channels: 3, background } });
  await save(table.composite(layers).removeAlpha(), name, 80);
}

function drawCategory({ path, shows }: DemoCategory, background?: string): Promise<void> {
  const [left, middle, right] = shows.split(' ');
  const places = [
    { sku: left, x: 390, width: 680, turn: -7 },
    { sku: right, x: 1410, width: 680, turn: 6 },
    { sku: middle, x: 900, width: 800, turn: 0 },
  ];
  return drawScene(categoryPicture(path), places, background);
}

const wanted = process.argv.slice(2);
const isWanted = (name: string): boolean => wanted.length === 0 || wanted.includes(name);
for (const [index, style] of STYLES.entries()) {
  if (isWanted(style.sku)) await drawStyle(style, BACKDROPS[index % BACKDROPS.length]);
}
for (const [index, category] of CATEGORIES.entries()) {
  if (isWanted(category.path)) await drawCategory(category, BACKDROPS[index % BACKDROPS.length]);
}
if (isWanted('home')) await drawScene(HOME.picture, OUTFIT, '#e9dcd2');
