import { Block } from '#framework/layout';

/** Prints its `text` argument, which a developer wrote, as HTML. */
export default class Text extends Block {
  static template = 'Cerise_Theme::element/text';

  load(): { text: string } {
    return { text: String(this.arguments['text'] ?? '') };
  }
}
