import { configValue } from '#framework/config';
import { Block } from '#framework/layout';

export default class Header extends Block {
  static template = 'Cerise_Theme::html/header';

  load(): { welcome: string } {
    return { welcome: configValue('design/header/welcome') ?? '' };
  }
}
