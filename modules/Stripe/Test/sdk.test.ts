import { createHmac } from 'node:crypto';
import Stripe from 'stripe';
import { expect, test } from 'vitest';

/** What the module takes for granted about the SDK. Nothing here uses a network. */
function clientAnswering(statuses: number[]) {
  const keys: (string | null)[] = [];
  const answer = async (_url: unknown, init?: RequestInit) => {
    keys.push(new Headers(init?.headers).get('idempotency-key'));
    const status = statuses.shift();
    return Response.json(status === 200 ? { id: 're_1' } : { error: { message: 'No.' } }, { status });
  };
  const httpClient = Stripe.createFetchHttpClient(answer);
  return { keys, stripe: new Stripe('sk_test_1', { host: '127.0.0.1', maxNetworkRetries: 1, httpClient }) };
}

test('a retry carries the same idempotency key', async () => {
  const { stripe, keys } = clientAnswering([500, 200]);
  await stripe.refunds.create({ amount: 1 }, { idempotencyKey: 'once' });
  expect(keys).toEqual(['once', 'once']);
});

test.each([
  [400, 'StripeInvalidRequestError'],
  [401, 'StripeAuthenticationError'],
  [402, 'StripeCardError'],
  [403, 'StripePermissionError'],
  [429, 'StripeRateLimitError'],
])('the status %i is a %s', async (status, type) => {
  await expect(clientAnswering([status]).stripe.refunds.create({ amount: 1 })).rejects.toMatchObject({
    type,
  });
});

test('an answer that never comes is a StripeConnectionError', async () => {
  const httpClient = Stripe.createFetchHttpClient(
    (_url, init) =>
      new Promise((_resolve, reject) =>
        init.signal.addEventListener('abort', () => reject(init.signal.reason)),
      ),
  );
  const stripe = new Stripe('sk_test_1', { host: '127.0.0.1', timeout: 1, maxNetworkRetries: 0, httpClient });
  await expect(stripe.refunds.create({ amount: 1 })).rejects.toMatchObject({ type: 'StripeConnectionError' });
});

test('a webhook is signed by HMAC-SHA256 over its time and its exact bytes', () => {
  const time = Math.floor(Date.now() / 1000);
  const header = `t=${time},v1=${createHmac('sha256', 'whsec_1').update(`${time}.{"id":"evt_1"}`).digest('hex')}`;
  expect(Stripe.webhooks.constructEvent('{"id":"evt_1"}', header, 'whsec_1').id).toBe('evt_1');
  expect(() => Stripe.webhooks.constructEvent('{"id": "evt_1"}', header, 'whsec_1')).toThrow('signature');
});
