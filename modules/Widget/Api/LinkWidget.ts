import { Block } from '#framework/layout';

/** @api */
export interface LinkTarget {
  label: string;
  url: string;
}

/** @api */
export interface LinkData {
  link: LinkTarget | undefined;
  title: string | undefined;
  isButton: boolean;
}

/** A link that follows its target's address and name. Arguments: `anchor_text`, `title`, `style`. @api */
export abstract class LinkWidget extends Block {
  static override template = 'Cerise_Widget::link';

  /** Nothing, if the current store view does not show it. */
  protected abstract target(): Promise<LinkTarget | undefined>;

  override async load(): Promise<LinkData> {
    const { anchor_text: text, title, style } = this.arguments as Record<string, string | undefined>;
    const target = await this.target();
    return {
      link: target && { ...target, label: text || target.label },
      title,
      isButton: style === 'button',
    };
  }
}
