import { configValue } from '#framework/config';
import { pictureSize, pictureUrl, type PictureSize } from '../Api/pictureUrl';

const MAX_WIDTH = 180;
const MAX_HEIGHT = 48;

export default class Logo {
  /** The logo that the merchant uploaded, at the size that fits the header. */
  picture(): (PictureSize & { src: string }) | undefined {
    const file = configValue('design/header/logo_src');
    if (!file) return undefined;
    const original = pictureSize(file);
    const width = Math.min(MAX_WIDTH, Math.ceil((original.width * MAX_HEIGHT) / original.height));
    return { src: pictureUrl(file, width * 3), ...pictureSize(file, width) };
  }
}
