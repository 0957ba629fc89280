import type { Deps } from 'cerise-commerce/framework/di';
import { json, url, type HttpRequest, type Result } from 'cerise-commerce/framework/http';
import { __ } from 'cerise-commerce/framework/i18n';
import { AccountController } from 'cerise-commerce/modules/Customer/Api/AccountController';
import { Customers, type Customer } from 'cerise-commerce/modules/Customer/Api/Customers';
import { succeed } from 'cerise-commerce/modules/Customer/Api/formState';
import { CHANNELS } from '../../Model/Channels';

/** Serves the account's form and the checkout's script. The attribute refuses a channel that it does not offer. */
export default class Save extends AccountController {
  static methods = ['POST'];
  static inject = { customers: Customers };
  declare protected readonly deps: Deps<typeof Save>;

  protected async serve(request: HttpRequest, { id }: Customer): Promise<Result> {
    await this.deps.customers.save({ id, attributes: { [CHANNELS]: request.body['channels'] ?? [] } });
    if (request.isAjax) return json({});
    return succeed(__('Your preferences have been saved.'), url('preferences/contact'));
  }
}
