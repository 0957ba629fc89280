import { configValue } from '#framework/config';
import { __, formatDate } from '#framework/i18n';
import { Block } from '#framework/layout';
import { shopName } from '../../Api/head';

export default class Footer extends Block {
  static template = 'Cerise_Theme::html/copyright';

  load(): { name: string; about: string; copyright: string } {
    const name = shopName();
    const year = formatDate(new Date(), { year: 'numeric' });
    return {
      name,
      about: configValue('design/footer/about') || (configValue('design/head/default_description') ?? ''),
      copyright: configValue('design/footer/copyright') || __('© %1 %2. All rights reserved.', year, name),
    };
  }
}
