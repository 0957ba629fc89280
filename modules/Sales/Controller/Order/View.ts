import type { HttpRequest, Result } from '#framework/http';
import { AccountController } from '#modules/Customer/Api/AccountController';
import { orderPage } from '../../Model/Storefront/orderPage';

export default class View extends AccountController {
  protected serve(request: HttpRequest): Promise<Result> {
    return orderPage(request);
  }
}
