import { __ } from '#framework/i18n';
import { EntrancePage } from '../../Model/Storefront/EntrancePage';

export default class Create extends EntrancePage {
  protected title(): string {
    return __('Create an account');
  }
}
