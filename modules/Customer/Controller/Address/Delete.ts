import type { Deps } from '#framework/di';
import { url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { AccountController } from '../../Api/AccountController';
import { CustomerAddresses } from '../../Api/CustomerAddresses';
import type { Customer } from '../../Api/Customers';
import { succeed } from '../../Api/formState';

export default class Delete extends AccountController {
  static methods = ['POST'];
  static inject = { addresses: CustomerAddresses };
  declare protected readonly deps: Deps<typeof Delete>;

  protected async serve(request: HttpRequest, customer: Customer): Promise<Result> {
    await this.deps.addresses.delete(customer.id, request.idParam('id') ?? 0);
    return succeed(__('The address has been deleted.'), url('customer/address'));
  }
}
