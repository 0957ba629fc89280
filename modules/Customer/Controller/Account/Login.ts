import { __ } from '#framework/i18n';
import { EntrancePage } from '../../Model/Storefront/EntrancePage';

export default class Login extends EntrancePage {
  protected title(): string {
    return __('Sign in');
  }
}
