import type { Swatch } from '#modules/Eav/Api/attribute';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';

const IMAGE_WIDTH = 80;

/** The props of the `Swatch` primitive, or nothing for an option that is shown as text. @api */
export function swatchLook(swatch: Swatch | null): { color?: string; imageUrl?: string } | undefined {
  if (swatch?.type === 'image') return { imageUrl: pictureUrl(swatch.value, IMAGE_WIDTH) };
  const isColor = swatch?.type === 'color' && /^#[\da-f]{3,8}$/i.test(swatch.value);
  return isColor ? { color: swatch.value } : undefined;
}
