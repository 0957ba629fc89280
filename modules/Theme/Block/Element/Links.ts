import { Block } from '#framework/layout';

/** A list of links. Those with a `sortOrder` come first, the highest at the top. */
export default class Links extends Block {
  static template = 'Cerise_Theme::element/links';

  load(): { cssClass: string } {
    return { cssClass: String(this.arguments['css_class'] ?? 'links') };
  }
}
