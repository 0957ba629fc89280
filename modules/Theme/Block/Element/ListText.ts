import { Block } from '#framework/layout';

/** Prints its children and nothing else. */
export default class ListText extends Block {
  static template = 'Cerise_Theme::html/container';
}
