import type { Deps } from '#framework/di';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { Subscriptions } from '../../Api/Subscriptions';
import { stepPage } from '../../Block/Step';
import { linkedSubscriber, oldestOpenRequest } from '../../Model/links';

/** Opening the link only asks, because virus scanners open every link in a mail. */
export default class Confirm extends Controller {
  static methods = ['GET', 'POST'];
  static inject = { subscriptions: Subscriptions };
  declare protected readonly deps: Deps<typeof Confirm>;

  async execute(request: HttpRequest): Promise<Result> {
    const subscriber = await linkedSubscriber('confirm', request);
    if (subscriber?.status === 'subscribed') return stepPage({ step: 'confirmed', email: subscriber.email });
    if (subscriber?.status !== 'pending' || subscriber.requestedAt < oldestOpenRequest()) {
      return stepPage({ step: 'bad_link', email: '' }, 404);
    }
    if (!request.isSafe) await this.deps.subscriptions.confirm(subscriber);
    return stepPage({ step: request.isSafe ? 'confirm' : 'confirmed', email: subscriber.email });
  }
}
