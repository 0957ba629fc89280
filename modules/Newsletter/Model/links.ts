import type { StoreView } from '#framework/context';
import { db } from '#framework/db';
import { absoluteUrl, type HttpRequest } from '#framework/http';
import { sign, wasSigned } from '#framework/security';
import type { Subscriber } from '../Api/Subscriptions';

export const CONFIRM_DAYS = 7;

type Action = 'confirm' | 'unsubscribe';
type Signed = Pick<Subscriber, 'id' | 'email' | 'round'>;

/** A link to unsubscribe has no round, so the one in an old mail works for good. */
function claimOf(action: Action, { id, email, round }: Signed): [purpose: string, text: string] {
  return [`newsletter-${action}`, action === 'confirm' ? `${id} ${email} ${round}` : `${id} ${email}`];
}

export function linkTo(action: Action, subscriber: Signed, store?: StoreView): string {
  return absoluteUrl(
    `newsletter/subscriber/${action}`,
    { id: subscriber.id, code: sign(...claimOf(action, subscriber)) },
    store,
  );
}

export async function linkedSubscriber(
  action: Action,
  request: HttpRequest,
): Promise<Subscriber | undefined> {
  const subscriber = await db().newsletterSubscriber.findUnique({
    where: { id: request.idParam('id') ?? 0 },
  });
  return subscriber && wasSigned(...claimOf(action, subscriber), request.param('code') ?? '')
    ? subscriber
    : undefined;
}

/** A request that is older than this can no longer be confirmed. */
export function oldestOpenRequest(): Date {
  return new Date(Date.now() - CONFIRM_DAYS * 86_400_000);
}
