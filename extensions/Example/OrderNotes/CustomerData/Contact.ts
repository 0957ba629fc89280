import type { Deps } from 'cerise-commerce/framework/di';
import { findCustomer } from 'cerise-commerce/modules/Customer/Api/currentCustomer';
import { SectionSource } from 'cerise-commerce/modules/Customer/Api/SectionSource';
import Channels, { type Preference } from '../Model/Channels';

export default class Contact extends SectionSource {
  static inject = { channels: Channels };
  constructor(private readonly deps: Deps<typeof Contact>) {
    super();
  }

  async getSectionData(): Promise<{ preferences: Preference[] }> {
    const customer = await findCustomer();
    return { preferences: customer ? this.deps.channels.preferencesOf(customer) : [] };
  }
}
