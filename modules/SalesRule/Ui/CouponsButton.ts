import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';
import type { UiInstance } from '#modules/Ui/Api/Component';
import type { FormDataProvider } from '#modules/UiForm/Api/FormDataProvider';
import { CartRules } from '../Api/CartRules';

export default class CouponsButton implements ButtonProvider {
  static inject = { rules: CartRules };
  constructor(private readonly deps: Deps<typeof CouponsButton>) {}

  async getButtonData({ provider }: UiInstance): Promise<ButtonData | undefined> {
    const id = (provider as FormDataProvider).recordId;
    if (id === undefined || (await this.deps.rules.get(id)).couponType === 'NO_COUPON') return undefined;
    return {
      label: __('Coupon codes'),
      sort_order: 30,
      url: url('sales_rule/promo_coupon/edit', { rule_id: id }),
    };
  }
}
