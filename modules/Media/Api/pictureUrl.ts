import { dimensionsOf, PICTURE_WIDTHS, renditionPath, widthsFor } from '../Model/picturePaths';

/** @api */
export interface PictureSize {
  width: number;
  height: number;
}

/** Spread it on an `<img>`, and add `alt` and `sizes`. @api */
export interface PictureSource extends PictureSize {
  src: string;
  srcSet: string;
}

const UNKNOWN_SIZE: PictureSize = { width: 1200, height: 1500 };

/** The size of a stored picture, upright. With `width`, its size when scaled to that width. @api */
export function pictureSize(file: string, width?: number): PictureSize {
  const original = dimensionsOf(file) ?? UNKNOWN_SIZE;
  if (width === undefined) return original;
  return { width, height: Math.max(1, Math.round((original.height * width) / original.width)) };
}

/**
 * The path of a WebP at least `width` pixels wide, if the picture has that many. Without a width it is the
 * full size in its own format, which suits mail and feeds. Neither carries any metadata.
 * @api
 */
export function pictureUrl(file: string, width?: number): string {
  if (width === undefined) return `/media/${renditionPath(file, 'full')}`;
  const widths = widthsFor(pictureSize(file).width);
  const fitting = widths.find((candidate) => candidate >= width) ?? widths.at(-1) ?? PICTURE_WIDTHS[0];
  return `/media/${renditionPath(file, fitting)}`;
}

/** Candidates from the smallest up to the first that covers `maxWidth` pixels. @api */
export function pictureSrcset(file: string, maxWidth = Infinity): string {
  const original = pictureSize(file);
  return widthsFor(Math.min(original.width, maxWidth))
    .map((width) => `${pictureUrl(file, width)} ${Math.min(width, original.width)}w`)
    .join(', ');
}

/**
 * For a picture shown up to `width` CSS pixels wide, on screens of up to twice the density.
 * @example <img {...pictureSource(product.image, 400)} sizes="(min-width: 64rem) 25vw, 50vw" alt="" />
 * @api
 */
export function pictureSource(file: string, width: number): PictureSource {
  return {
    src: pictureUrl(file, width),
    srcSet: pictureSrcset(file, width * 2),
    ...pictureSize(file, width),
  };
}
