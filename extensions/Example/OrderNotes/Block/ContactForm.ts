import type { Deps } from 'cerise-commerce/framework/di';
import { Block } from 'cerise-commerce/framework/layout';
import { currentCustomer } from 'cerise-commerce/modules/Customer/Api/currentCustomer';
import Channels, { type Preference } from '../Model/Channels';

export default class ContactForm extends Block {
  static template = 'Example_OrderNotes::contact-form';
  static cacheable = false;
  static inject = { channels: Channels };
  declare protected readonly deps: Deps<typeof ContactForm>;

  async load(): Promise<{ preferences: Preference[] }> {
    return { preferences: this.deps.channels.preferencesOf(await currentCustomer()) };
  }
}
