import type { Deps } from '#framework/di';
import { priceRuleRecord } from '#modules/Rule/Api/priceRule';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { CartRules, FREE_SHIPPING } from '../Api/CartRules';

export default class RuleForm extends FormDataProvider {
  static override inject = { ...FormDataProvider.inject, rules: CartRules };
  declare protected readonly deps: Deps<typeof RuleForm>;

  protected async load(id: number): Promise<FormRecord> {
    const rule = await this.deps.rules.get(id);
    return {
      ...(await priceRuleRecord(rule)),
      actionCondition: JSON.stringify(rule.actionCondition),
      // No limit shows as an empty field.
      usesPerCoupon: rule.usesPerCoupon || '',
      usesPerCustomer: rule.usesPerCustomer || '',
      discountStep: rule.discountStep || '',
      discountQty: rule.discountQty === '0' ? '' : rule.discountQty,
    };
  }

  protected override async defaults(): Promise<FormRecord> {
    return {
      ...(await priceRuleRecord()),
      couponType: 'NO_COUPON',
      simpleAction: 'by_percent',
      simpleFreeShipping: FREE_SHIPPING.none,
      applyToShipping: false,
      storeLabels: [],
    };
  }
}
