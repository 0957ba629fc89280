import type { Deps } from '#framework/di';
import { Controller, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { Customers } from '../../../Api/Customers';
import { succeed } from '../../../Api/formState';
import AccountMail from '../../../Model/AccountMail';

export default class ResetPassword extends Controller {
  static resource = 'Cerise_Customer::reset_password';
  static methods = ['POST'];
  static inject = { customers: Customers, mail: AccountMail };
  declare protected readonly deps: Deps<typeof ResetPassword>;

  async execute(request: HttpRequest): Promise<Result> {
    const customer = await this.deps.customers.get(request.idParam('id') ?? 0);
    await this.deps.mail.passwordReset(customer);
    return succeed(__('A link is on its way to %1.', customer.email), url('*/*/edit', { id: customer.id }));
  }
}
