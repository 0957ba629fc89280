import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { parseInput } from '#framework/webapi';
import { cartAddressSchema } from '#modules/Quote/Api/Cart';
import type { Order } from '../../../Api/Order';
import { OrderActions } from '../../../Api/OrderActions';
import { OrderFormController } from '../../../Model/Admin/orderControllers';
import { callersNote } from '../../../Model/callersNote';

const FIELDS = [
  'firstname',
  'lastname',
  'company',
  'city',
  'region',
  'postcode',
  'countryId',
  'telephone',
  'vatId',
];

function typeOf(request: HttpRequest): 'billing' | 'shipping' {
  return request.param('type') === 'shipping' ? 'shipping' : 'billing';
}

export default class Address extends OrderFormController {
  static resource = 'Cerise_Sales::actions_edit';

  protected title(order: Order, request: HttpRequest): string {
    return typeOf(request) === 'billing'
      ? __('Billing Address of #%1', order.incrementId)
      : __('Shipping Address of #%1', order.incrementId);
  }

  protected async submit(order: Order, request: HttpRequest): Promise<string> {
    const type = typeOf(request);
    const typed = parseInput(cartAddressSchema, {
      ...Object.fromEntries([...FIELDS, 'email'].map((name) => [name, request.param(name)])),
      street: request.param('street')?.trim().split(/\r?\n/),
    });
    // The typed region replaces the old one's id and code. Fields that the form lacks are kept.
    const address = { ...order[`${type}Address`], regionId: undefined, regionCode: undefined, ...typed };
    await resolve(OrderActions).changeAddress(order.id, type, address, await callersNote());
    return __('The address has been changed.');
  }
}
