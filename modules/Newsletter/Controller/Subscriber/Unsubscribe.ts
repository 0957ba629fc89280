import type { Deps } from '#framework/di';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { Subscriptions } from '../../Api/Subscriptions';
import { stepPage } from '../../Block/Step';
import { linkedSubscriber } from '../../Model/links';

/** A mail program's own button posts here from another site (RFC 8058). The signature stands for the sender. */
export default class Unsubscribe extends Controller {
  static methods = ['GET', 'POST'];
  static allowsCrossSite = true;
  static inject = { subscriptions: Subscriptions };
  declare protected readonly deps: Deps<typeof Unsubscribe>;

  async execute(request: HttpRequest): Promise<Result> {
    const subscriber = await linkedSubscriber('unsubscribe', request);
    if (!subscriber) return stepPage({ step: 'bad_link', email: '' }, 404);
    const { id, email, status } = subscriber;
    if (request.isSafe && status !== 'unsubscribed') return stepPage({ step: 'unsubscribe', email });
    await this.deps.subscriptions.unsubscribe(id);
    return stepPage({ step: 'unsubscribed', email });
  }
}
