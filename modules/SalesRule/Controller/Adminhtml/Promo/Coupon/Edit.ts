import type { Deps } from '#framework/di';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { CartRules } from '../../../../Api/CartRules';

export default class Edit extends Controller {
  static resource = 'Cerise_SalesRule::quote';
  static inject = { rules: CartRules };
  declare protected readonly deps: Deps<typeof Edit>;

  async execute(request: HttpRequest): Promise<Result> {
    const { name } = await this.deps.rules.get(request.idParam('rule_id') ?? 0);
    return page({ title: __('Coupon codes of %1', name) });
  }
}
