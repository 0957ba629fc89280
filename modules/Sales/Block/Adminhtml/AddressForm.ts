import { currentRequest } from '#framework/http';
import type { Option } from '#framework/layout';
import { countries } from '#modules/Directory/Api/countries';
import type { CartAddress } from '#modules/Quote/Api/Cart';
import OrderForm, { type OrderFormData } from './OrderForm';

export default class AddressForm extends OrderForm {
  override async load(): Promise<
    OrderFormData & { address: CartAddress; isBilling: boolean; countries: Option[] }
  > {
    const common = await super.load();
    const { billingAddress, shippingAddress } = common.order;
    const isBilling = currentRequest.get().param('type') !== 'shipping';
    return {
      ...common,
      isBilling,
      address: (isBilling ? billingAddress : shippingAddress) ?? {},
      countries: countries().map(({ code, name }) => ({ value: code, label: name })),
    };
  }
}
