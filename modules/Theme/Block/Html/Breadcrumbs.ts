import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block } from '#framework/layout';
import type { Crumb } from '../../Api/breadcrumbs';

export default class Breadcrumbs extends Block {
  static template = 'Cerise_Theme::html/breadcrumbs';
  private readonly crumbs = new Map<string, Crumb>();

  /** Layout files may call it as an `<action>`. The crumb named `home` replaces the built-in first one. */
  addCrumb(name: string, crumb: Crumb): void {
    this.crumbs.set(name, crumb);
  }

  load(): { crumbs: Crumb[] } {
    if (this.crumbs.size === 0) return { crumbs: [] };
    const home: Crumb = { label: __('Home'), link: url('') };
    return { crumbs: [...new Map([['home', home], ...this.crumbs]).values()] };
  }
}
