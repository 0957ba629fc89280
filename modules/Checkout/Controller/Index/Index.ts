import type { Deps } from '#framework/di';
import { Controller, redirect, url, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { CurrentCart } from '../../Api/CurrentCart';

export default class Index extends Controller {
  static inject = { current: CurrentCart };
  declare protected readonly deps: Deps<typeof Index>;

  async execute(): Promise<Result> {
    const priced = await this.deps.current.priced();
    if (!priced || priced.totals.items.some((line) => line.problem)) return redirect(url('checkout/cart'));
    return page({ title: __('Checkout') });
  }
}
