import sharp from 'sharp';
import type { Drawing, Layer } from './drawing';
import { paints, type Fabric } from './fabrics';
import { blur, grain, noise } from './fields';

export const WIDTH = 1000;
export const HEIGHT = 1250;
const PIXELS = WIDTH * HEIGHT;

/** The part of the drawing that a picture shows. */
export interface View {
  left: number;
  top: number;
  /** Pixels for each unit of the drawing. */
  zoom: number;
}

/** What is the same for every colour of a garment, by pixel. */
interface Lighting {
  brightness: Float32Array;
  highlight: Float32Array;
  shadow: Float32Array;
  /** How far the cloth has slid, so that no edge or stripe is dead straight. */
  drift: Float32Array;
}

function rasterise(drawing: Drawing, layer: Layer, definitions: string, view: View): Promise<Buffer> {
  const viewBox = [view.left, view.top, WIDTH / view.zoom, HEIGHT / view.zoom].join(' ');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="${viewBox}" stroke-linejoin="round"><defs>${definitions}</defs>${drawing.layers[layer]}</svg>`;
  return sharp(Buffer.from(svg)).ensureAlpha().raw().toBuffer();
}

function fieldOf(value: (index: number, x: number, y: number) => number): Float32Array {
  const field = new Float32Array(PIXELS);
  for (let index = 0; index < PIXELS; index++) {
    field[index] = value(index, index % WIDTH, Math.floor(index / WIDTH));
  }
  return field;
}

/** Soft creases that wander across the cloth. */
function creases(x: number, y: number): number {
  const wander = noise(x / 190, y / 190);
  const ridges = 1 - Math.abs(noise((x + y * 0.3) / 85 + wander * 0.9, y / 260 + wander * 0.4));
  return ridges * ridges * (0.55 + wander * 0.45) + noise((x - y * 0.6) / 60 + wander, y / 110) * 0.22;
}

/** Turns the relief layers into a surface, and lights it from the upper left. */
export async function lightDrawing(drawing: Drawing, fabric: Fabric, view: View): Promise<Lighting> {
  const { crumple = 1, sheen = 1, heather = 0.3 } = fabric;
  const { zoom } = view;
  const read = async (layer: Layer, beyond: number): Promise<Float32Array> => {
    const rgba = await rasterise(drawing, layer, paints(fabric, '#808080'), view);
    return fieldOf(
      (index) => beyond + ((rgba[index * 4] ?? 0) / 255 - beyond) * ((rgba[index * 4 + 3] ?? 0) / 255),
    );
  };
  const outline = await rasterise(drawing, 'colour', paints(fabric, '#808080'), view);
  const cover = fieldOf((index) => (outline[index * 4 + 3] ?? 0) / 255);
  const seed = drawing.random() * 9000;
  const at = (pattern: (x: number, y: number) => number, x: number, y: number): number =>
    pattern(view.left + x / zoom + seed, view.top + y / zoom);

  const volume = blur(await read('volume', 0), WIDTH, 11 * zoom);
  const body = blur(cover, WIDTH, 40 * zoom);
  const drawn = await read('folds', 0.5);
  const creased = fieldOf(
    (index, x, y) => (drawn[index] ?? 0) + ((cover[index] ?? 0) && at(creases, x, y) * 0.34 * crumple),
  );
  const folds = blur(creased, WIDTH, 4.4 * zoom);
  const texture = blur(await read('texture', 0.5), WIDTH, 0.6 * zoom);
  const shade = await read('shade', 1);
  const depth = fieldOf(
    (i) =>
      zoom * ((body[i] ?? 0) * 26 + (volume[i] ?? 0) * 19 + (folds[i] ?? 0) * 14 + (texture[i] ?? 0) * 2.1),
  );

  const lit = fieldOf((index) => {
    const here = depth[index] ?? 0;
    const x = index % WIDTH;
    const slopeX = x === 0 || x === WIDTH - 1 ? 0 : ((depth[index + 1] ?? 0) - (depth[index - 1] ?? 0)) / 2;
    const slopeY = ((depth[index + WIDTH] ?? here) - (depth[index - WIDTH] ?? here)) / 2;
    return (1 + slopeX * 0.62 + slopeY * 0.6) / Math.sqrt(1 + slopeX * slopeX + slopeY * slopeY);
  });
  const yarn = (x: number, y: number): number => (grain(x >> 1, y) + grain(x + 999, y >> 2) - 1) * heather;
  const [near, far] = [blur(cover, WIDTH, 3 * zoom), blur(cover, WIDTH, 17 * zoom)];
  const below = (field: Float32Array, index: number, distance: number): number =>
    field[index - Math.round(distance * zoom) * WIDTH - Math.round((distance * zoom) / 2)] ?? 0;
  return {
    brightness: fieldOf(
      (i, x, y) => (0.49 + (lit[i] ?? 0) * 0.48 + yarn(x, y) * 0.06) * (0.12 + (shade[i] ?? 0) * 0.88),
    ),
    highlight: fieldOf(
      (i, x, y) => (((lit[i] ?? 0) - 0.97) * 46 * sheen + yarn(x, y) * 14) * (shade[i] ?? 0),
    ),
    shadow: fieldOf((index) => below(near, index, 3) * 0.24 + below(far, index, 14) * 0.2),
    drift: fieldOf((index, x, y) => {
      const sway = at((u, v) => noise(u / 130, v / 95), x, y) * 3.2 * Math.min(crumple, 1.2);
      return (sway + ((folds[index] ?? 0) - 0.5) * 7) * zoom;
    }),
  };
}

/** The garment in one colour with its shadow, on nothing, as RGBA. */
export async function dye(
  drawing: Drawing,
  definitions: string,
  view: View,
  lighting: Lighting,
): Promise<Buffer> {
  const colour = await rasterise(drawing, 'colour', definitions, view);
  const layered = new Float32Array(PIXELS * 4);
  for (let index = 0; index < PIXELS; index++) {
    const alpha = (colour[index * 4 + 3] ?? 0) / 255;
    const shadow = (lighting.shadow[index] ?? 0) * (1 - alpha);
    for (let channel = 0; channel < 3; channel++) {
      const base = colour[index * 4 + channel] ?? 0;
      // Shadows lean towards red, as they do in daylight on a warm surface.
      const brightness = lighting.brightness[index] ?? 0;
      const value =
        base * (brightness + (1 - brightness) * (0.1 - channel * 0.05)) +
        (lighting.highlight[index] ?? 0) * (1 - base / 255);
      layered[index * 4 + channel] = value * alpha + (44 - channel * 7) * shadow;
    }
    layered[index * 4 + 3] = alpha + shadow;
  }
  return drifted(layered, lighting.drift);
}

function drifted(layered: Float32Array, drift: Float32Array): Buffer {
  const result = new Uint8ClampedArray(PIXELS * 4);
  for (let index = 0; index < PIXELS; index++) {
    const whole = Math.floor(drift[index] ?? 0);
    const part = (drift[index] ?? 0) - whole;
    const x = Math.min(Math.max((index % WIDTH) + whole, 0), WIDTH - 2);
    const y = Math.min(Math.max(Math.floor(index / WIDTH) + whole, 0), HEIGHT - 2);
    const first = (y * WIDTH + x) * 4;
    const second = first + (WIDTH + 1) * 4;
    const alpha = (layered[first + 3] ?? 0) * (1 - part) + (layered[second + 3] ?? 0) * part;
    for (let channel = 0; channel < 3; channel++) {
      result[index * 4 + channel] =
        ((layered[first + channel] ?? 0) * (1 - part) + (layered[second + channel] ?? 0) * part) / alpha;
    }
    result[index * 4 + 3] = alpha * 255;
  }
  return Buffer.from(result.buffer);
}
