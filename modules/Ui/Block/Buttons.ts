import { Block } from '#framework/layout';
import type { ButtonData } from '../Api/ButtonProvider';
import { buttonsOf } from '../Model/buttons';
import { pageComponents } from '../Model/view';

/** The buttons of the page's UI components. */
export default class Buttons extends Block {
  static override template = 'Cerise_Ui::buttons';

  override async load(): Promise<{ buttons: ButtonData[] }> {
    return { buttons: (await Promise.all(pageComponents().map(buttonsOf))).flat() };
  }
}
