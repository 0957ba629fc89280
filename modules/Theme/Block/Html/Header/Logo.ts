import { configValue } from '#framework/config';
import { url } from '#framework/http';
import { assetUrl, Block } from '#framework/layout';
import { shopName } from '../../../Api/head';

interface LogoData {
  homeUrl: string;
  name: string;
  src: string;
  width: number;
  height: number;
  /** Whether the picture is only an emblem, which needs the shop's name beside it. */
  showsName: boolean;
}

/** The arguments `logo_file`, `logo_width` and `logo_height` put a picture in place of the emblem and name. */
export default class Logo extends Block {
  static template = 'Cerise_Theme::html/header/logo';

  load(): LogoData {
    const { logo_file: file, logo_width: width, logo_height: height, logo_alt: alt } = this.arguments;
    return {
      homeUrl: url(''),
      name: String(alt || configValue('design/header/logo_alt') || shopName()),
      src: assetUrl(String(file ?? 'images/logo.svg')),
      width: Number(width ?? (file ? 170 : 26)),
      height: Number(height ?? (file ? 44 : 26)),
      showsName: !file,
    };
  }
}
