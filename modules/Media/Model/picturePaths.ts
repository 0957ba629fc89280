/** The only widths that are made, so that visitors cannot fill the disk. */
export const PICTURE_WIDTHS = [80, 160, 320, 480, 640, 800, 1080, 1440, 2048] as const;

export const MIME_TYPES = {
  jpg: 'image/jpeg',
  png: 'image/png',
  webp: 'image/webp',
  gif: 'image/gif',
  avif: 'image/avif',
} as const;

export type Extension = keyof typeof MIME_TYPES;
export type Rendition = number | 'full';

const STORED_FILE =
  /^\/[\da-f]\/[\da-f]\/[\da-f]{24}-([1-9]\d{0,4})x([1-9]\d{0,4})\.(jpg|png|webp|gif|avif)$/;

/** The name carries the size, so a page can reserve the picture's place without asking anybody. */
export function fileFor(hash: string, width: number, height: number, extension: Extension): string {
  return `/${hash[0]}/${hash[1]}/${hash.slice(0, 24)}-${width}x${height}.${extension}`;
}

/** Undefined for anything but the name of a stored picture. */
export function dimensionsOf(file: string): { width: number; height: number } | undefined {
  const match = STORED_FILE.exec(file);
  return match ? { width: Number(match[1]), height: Number(match[2]) } : undefined;
}

export function extensionOf(file: string): Extension {
  return file.slice(file.lastIndexOf('.') + 1) as Extension;
}

/** The allowed widths, up to the first that covers `width`. */
export function widthsFor(width: number): number[] {
  return PICTURE_WIDTHS.filter((_candidate, index) => (PICTURE_WIDTHS[index - 1] ?? 0) < width);
}

/** The front server serves nothing from a hidden folder. */
export function originalPath(file: string): string {
  return `.originals${file}`;
}

export function renditionPath(file: string, rendition: Rendition): string {
  return rendition === 'full' ? `cache/full${file}` : `cache/${rendition}${file}.webp`;
}

/** Reads a path below `media/`. Magento's clients put `catalog/product` before a product's file. */
export function parseRenditionPath(path: string): { file: string; rendition: Rendition } | undefined {
  const full = /^(?:cache\/full|catalog\/product)(\/.+)$/.exec(path)?.[1];
  if (full) return dimensionsOf(full) && { file: full, rendition: 'full' };

  const [, width, file = ''] = /^cache\/([1-9]\d*)(\/.+)\.webp$/.exec(path) ?? [];
  const original = dimensionsOf(file);
  const isAllowed = original && widthsFor(original.width).includes(Number(width));
  return isAllowed ? { file, rendition: Number(width) } : undefined;
}
