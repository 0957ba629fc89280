import { __ } from 'cerise-commerce/framework/i18n';
import type { Customer } from 'cerise-commerce/modules/Customer/Api/Customers';
import type { Choice, OptionSource } from 'cerise-commerce/modules/Eav/Api/attribute';

/** The code of the customer attribute. */
export const CHANNELS = 'example_contact_channels';

export interface Preference extends Choice {
  isChosen: boolean;
}

export default class Channels implements OptionSource {
  toOptionArray(): Choice[] {
    return [
      { value: 'email', label: __('By email') },
      { value: 'sms', label: __('By text message') },
      { value: 'phone', label: __('By telephone') },
    ];
  }

  preferencesOf({ attributes }: Customer): Preference[] {
    const chosen = [attributes[CHANNELS]].flat();
    return this.toOptionArray().map((channel) => ({ ...channel, isChosen: chosen.includes(channel.value) }));
  }
}
