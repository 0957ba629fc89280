import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { noteChange } from '#modules/Backend/Api/changes';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { Coupons, couponSpecSchema } from '../../../../Api/Coupons';

export default class Generate extends SaveController {
  static override resource = 'Cerise_SalesRule::quote';
  static inject = { coupons: Coupons };
  declare protected readonly deps: Deps<typeof Generate>;

  protected readonly form = 'sales_rule_coupon_form';
  protected override readonly listPath = 'sales_rule/promo_quote/index';

  protected async save(data: FormRecord, ruleId: number | undefined): Promise<number> {
    const spec = parseFields(couponSpecSchema, { ...data, ruleId });
    await this.deps.coupons.generate(spec);
    await noteChange({ entity: 'coupon batch', id: spec.ruleId, after: spec });
    return spec.ruleId;
  }

  protected override successMessage(): string {
    return __('The codes have been generated.');
  }
}
