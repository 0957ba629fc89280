import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class Encryption implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 'tls', label: __('STARTTLS, usually port 587') },
      { value: 'ssl', label: __('TLS, usually port 465') },
      { value: 'none', label: __('None, for a server on this machine') },
    ];
  }
}
