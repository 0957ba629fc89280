import type { Deps } from '#framework/di';
import { Controller, redirect, url, type Result } from '#framework/http';
import { keepForm } from '#modules/Customer/Api/formState';
import { CurrentCart } from '../../Api/CurrentCart';

/** Opens the registration form, filled in from the order that a guest has just placed. */
export default class DelegateCreate extends Controller {
  static inject = { current: CurrentCart };
  declare protected readonly deps: Deps<typeof DelegateCreate>;

  async execute(): Promise<Result> {
    const order = await this.deps.current.lastOrder();
    if (order?.customerId === null) {
      const { customerFirstname: firstname, customerLastname: lastname, customerEmail: email } = order;
      await keepForm({ firstname, lastname, email });
    }
    return redirect(url('customer/account/create'));
  }
}
