import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class RedirectTypes implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 301, label: __('Permanent (301)') },
      { value: 302, label: __('Temporary (302)') },
      { value: 0, label: __('None') },
    ];
  }
}
