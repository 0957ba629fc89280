import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';
import type { UiInstance } from '#modules/Ui/Api/Component';

export default class PasswordLinkButton implements ButtonProvider {
  getButtonData({ params }: UiInstance): ButtonData | undefined {
    if (!params['id']) return undefined;
    return {
      label: __('Send a password link'),
      sort_order: 30,
      aclResource: 'Cerise_Customer::reset_password',
      url: url('customer/index/resetPassword', { id: String(params['id']) }),
      post: true,
      confirm: { message: __('Mail this customer a link to choose a new password?') },
    };
  }
}
