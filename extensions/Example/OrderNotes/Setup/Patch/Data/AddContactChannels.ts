import type { Deps } from 'cerise-commerce/framework/di';
import type { DataPatch } from 'cerise-commerce/framework/setup';
import { CUSTOMER } from 'cerise-commerce/modules/Customer/Api/Customers';
import { Attributes } from 'cerise-commerce/modules/Eav/Api/Attributes';
import { CHANNELS } from '../../../Model/Channels';

/** As an attribute, the choice is also in the admin's customer form and in the customer's data download. */
export default class AddContactChannels implements DataPatch {
  static inject = { attributes: Attributes };
  constructor(private readonly deps: Deps<typeof AddContactChannels>) {}

  async apply(): Promise<void> {
    await this.deps.attributes.save({
      entityType: CUSTOMER,
      code: CHANNELS,
      label: 'Contact preferences',
      input: 'multiselect',
      sourceModel: 'Example\\OrderNotes\\Model\\Channels',
    });
  }
}
