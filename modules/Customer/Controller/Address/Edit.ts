import type { Deps } from '#framework/di';
import type { HttpRequest, Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { AccountController } from '../../Api/AccountController';
import { CustomerAddresses } from '../../Api/CustomerAddresses';
import type { Customer } from '../../Api/Customers';
import { editedAddress } from '../../Model/Storefront/addressForm';

export default class Edit extends AccountController {
  static inject = { addresses: CustomerAddresses };
  declare protected readonly deps: Deps<typeof Edit>;

  protected async serve(request: HttpRequest, customer: Customer): Promise<Result> {
    editedAddress.set(await this.deps.addresses.get(customer.id, request.idParam('id') ?? 0));
    return page({ title: __('Edit address'), handles: ['customer_address_form'] });
  }
}
