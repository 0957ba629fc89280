import type { Deps } from '#framework/di';
import { url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { AccountController } from '#modules/Customer/Api/AccountController';
import type { Customer } from '#modules/Customer/Api/Customers';
import { submitForm, succeed } from '#modules/Customer/Api/formState';
import { Subscriptions } from '../../Api/Subscriptions';
import { assertEnabled, requestSubscription } from '../../Model/requestSubscription';

export default class Save extends AccountController {
  static methods = ['POST'];
  static inject = { subscriptions: Subscriptions };
  declare protected readonly deps: Deps<typeof Save>;

  protected serve(request: HttpRequest, { email }: Customer): Promise<Result> {
    assertEnabled();
    const back = url('newsletter/manage');
    return submitForm(request, back, async () => {
      if (request.param('is_subscribed') === '1') {
        await requestSubscription(request, email);
        return succeed(__('We have sent you a link to confirm.'), back);
      }
      const subscriber = await this.deps.subscriptions.find(email);
      if (subscriber) await this.deps.subscriptions.unsubscribe(subscriber.id);
      return succeed(__('You have unsubscribed.'), back);
    });
  }
}
