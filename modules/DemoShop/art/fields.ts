/** Numbers from 0 to 1 that depend on the seed alone, so that drawing again changes no file. */
export function seededRandom(seed: string): () => number {
  let state = [...seed].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), 7);
  return () => grain(state++, 1);
}

/** White noise from 0 to 1. */
export function grain(x: number, y: number): number {
  let hash = Math.imul(x, 374761393) + Math.imul(y, 668265263);
  hash = Math.imul(hash ^ (hash >>> 13), 1274126177);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

function blend(from: number, to: number, share: number): number {
  return from + (to - from) * share * share * (3 - 2 * share);
}

/** Smooth noise from -1 to 1. */
export function noise(x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const upper = blend(grain(column, row), grain(column + 1, row), x - column);
  const lower = blend(grain(column, row + 1), grain(column + 1, row + 1), x - column);
  return blend(upper, lower, y - row) * 2 - 1;
}

/** Averages along each row and transposes, so that a second call does the columns. */
function blurRows(source: Float32Array, width: number, radius: number): Float32Array {
  const height = source.length / width;
  const target = new Float32Array(source.length);
  for (let y = 0; y < height; y++) {
    const row = y * width;
    let sum = (source[row] ?? 0) * (radius + 1);
    for (let x = 0; x < radius; x++) sum += source[row + Math.min(x, width - 1)] ?? 0;
    for (let x = 0; x < width; x++) {
      sum +=
        (source[row + Math.min(x + radius, width - 1)] ?? 0) -
        (source[row + Math.max(x - radius - 1, 0)] ?? 0);
      target[x * height + y] = sum / (2 * radius + 1);
    }
  }
  return target;
}

export function blur(field: Float32Array, width: number, radius: number): Float32Array {
  const pixels = Math.max(1, Math.round(radius));
  const once = (source: Float32Array): Float32Array =>
    blurRows(blurRows(source, width, pixels), field.length / width, pixels);
  return once(once(field));
}
