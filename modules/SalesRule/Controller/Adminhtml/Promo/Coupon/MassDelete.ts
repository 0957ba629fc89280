import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { Coupons } from '../../../../Api/Coupons';

export default class MassDelete extends MassAction {
  static override resource = 'Cerise_SalesRule::quote';
  static inject = { coupons: Coupons };
  declare protected readonly deps: Deps<typeof MassDelete>;

  readonly listing = 'sales_rule_coupon_listing';

  async apply(ids: string[]): Promise<void> {
    await this.deps.coupons.deleteByIds(ids.map(Number));
  }

  override summary(count: number): string {
    return __('Deleted %1 code(s).', count);
  }
}
