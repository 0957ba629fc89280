import { configValue } from '#framework/config';
import { url } from '#framework/http';
import { assetUrl, Block } from '#framework/layout';
import { shopName } from '../../../Api/head';

interface LogoPicture {
  src: string;
  width: number;
  height: number;
}

interface LogoData extends LogoPicture {
  homeUrl: string;
  name: string;
  /** Whether the picture is only an emblem, which needs the shop's name beside it. */
  showsName: boolean;
}

/** The merchant's upload, else the theme's `logo_file`, else an emblem with the shop's name. */
export default class Logo extends Block {
  static template = 'Cerise_Theme::html/header/logo';

  load(): LogoData {
    const own = (this.arguments['uploaded_logo'] as LogoPicture | undefined) ?? this.themePicture();
    return {
      homeUrl: url(''),
      name: String(configValue('design/header/logo_alt') || this.arguments['logo_alt'] || shopName()),
      showsName: !own,
      ...(own ?? { src: assetUrl('images/logo.svg'), width: 26, height: 26 }),
    };
  }

  private themePicture(): LogoPicture | undefined {
    const { logo_file: file, logo_width: width = 170, logo_height: height = 44 } = this.arguments;
    return file ? { src: assetUrl(String(file)), width: Number(width), height: Number(height) } : undefined;
  }
}
