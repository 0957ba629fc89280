import type { Deps } from '#framework/di';
import { redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { AccountController } from '../../Api/AccountController';
import { CustomerAddresses } from '../../Api/CustomerAddresses';
import type { Customer } from '../../Api/Customers';
import { keepForm, submitForm, succeed } from '../../Api/formState';
import { submittedAddress } from '../../Model/Storefront/addressForm';

export default class FormPost extends AccountController {
  static methods = ['POST'];
  static inject = { addresses: CustomerAddresses };
  declare protected readonly deps: Deps<typeof FormPost>;

  protected async serve(request: HttpRequest, customer: Customer): Promise<Result> {
    const { addresses } = this.deps;
    const id = request.idParam('id');
    const before = id === undefined ? undefined : await addresses.get(customer.id, id);
    const formUrl = before ? url('customer/address/edit', { id }) : url('customer/address/new');
    if (request.param('change_country')) {
      await keepForm(request.body);
      return redirect(formUrl);
    }
    return submitForm(request, formUrl, async () => {
      await addresses.save(customer.id, { ...before, ...submittedAddress(request) });
      return succeed(__('The address has been saved.'), url('customer/address'));
    });
  }
}
