import { url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { AccountController } from '#modules/Customer/Api/AccountController';
import type { Customer } from '#modules/Customer/Api/Customers';
import { succeed } from '#modules/Customer/Api/formState';
import { removeItem } from '../../Model/wishlist';

export default class Remove extends AccountController {
  static methods = ['POST'];

  protected async serve(request: HttpRequest, customer: Customer): Promise<Result> {
    await removeItem(customer.id, request.idParam('item') ?? 0);
    return succeed(__('The product is no longer on your wish list.'), url('wishlist'));
  }
}
