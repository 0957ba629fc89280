import type { HttpRequest, Result } from '#framework/http';
import { page } from '#framework/layout';
import { AccountController } from '#modules/Customer/Api/AccountController';
import type { Customer } from '#modules/Customer/Api/Customers';
import { shownPurchases } from '../../Model/access';
import { purchasesOfCustomer } from '../../Model/purchases';

export default class Products extends AccountController {
  protected async serve(_request: HttpRequest, customer: Customer): Promise<Result> {
    shownPurchases.set(await purchasesOfCustomer(customer.id));
    return page();
  }
}
