import { __ } from 'cerise-commerce/framework/i18n';
import { Block } from 'cerise-commerce/framework/layout';

export default class Greeting extends Block {
  static template = 'Example_Greeting::greeting';

  load(): { text: string } {
    const { occasion, message } = this.arguments;
    if (occasion === 'custom' && message) return { text: String(message) };
    if (occasion === 'new_year') return { text: __('Happy New Year from all of us!') };
    return { text: __('Welcome. We are glad that you came.') };
  }
}
