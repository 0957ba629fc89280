import { configFlag } from '#framework/config';
import { resolve } from '#framework/context';
import { NotFoundError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import { rateLimited } from '#modules/Backend/Api/throttle';
import { Subscriptions } from '../Api/Subscriptions';

const MAX_REQUESTS = { fromVisitor: 10, forAddress: 3 };

export function assertEnabled(): void {
  if (!configFlag('newsletter/general/active')) throw new NotFoundError('This page does not exist.');
}

/** Throttled, so that the form cannot be used to flood a mailbox. */
export async function requestSubscription(request: HttpRequest, email: string): Promise<void> {
  await rateLimited({
    [`newsletter-visitor ${request.clientNetwork}`]: MAX_REQUESTS.fromVisitor,
    [`newsletter-address ${email.trim().toLowerCase()}`]: MAX_REQUESTS.forAddress,
  });
  await resolve(Subscriptions).request(email);
}
