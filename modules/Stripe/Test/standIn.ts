import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import qs from 'qs';
import Stripe from 'stripe';

export const SECRET_KEY = 'sk_test_stand_in';
export const WEBHOOK_SECRET = 'whsec_stand_in';

type Intent = Pick<
  Stripe.PaymentIntent,
  'id' | 'status' | 'amount' | 'amount_capturable' | 'amount_received' | 'currency' | 'metadata'
>;
type Session = Pick<Stripe.Checkout.Session, 'id' | 'status' | 'url' | 'metadata'> & {
  payment_intent: Intent | null;
};
type Refund = Pick<Stripe.Refund, 'id' | 'status' | 'amount' | 'metadata' | 'payment_intent'>;
type Answer = [status: number, body: object];

const refusal = (message: string, status = 400): Answer => [
  status,
  { error: { type: 'invalid_request_error', message } },
];

/** The part of Stripe's API that the shop uses, and a payment page, on a loopback port. */
export class StripeStandIn {
  url = '';
  readonly sessions: (Session & { params: Stripe.Checkout.SessionCreateParams })[] = [];
  readonly refunds: Refund[] = [];
  /** `down` refuses each call. `silent` carries a change out and hangs up. `slow` does so and stays on the line. */
  fault: 'down' | 'silent' | 'slow' | undefined;
  readonly answersByKey = new Map<string, Answer>();

  private readonly server = createServer(async (request, response) => {
    const [, id, choice] = /^\/page\/(\w+)\/?(\w*)/.exec(request.url) ?? [];
    if (choice) {
      this.pay(id);
      return void response.writeHead(303, { location: this.session(id).params.success_url }).end();
    }
    if (id) {
      const links = `<a href="/page/${id}/pay">Pay</a> <a href="${this.session(id).params.cancel_url}">Back</a>`;
      return void response
        .writeHead(200, { 'content-type': 'text/html' })
        .end(`<link rel="icon" href="data:,">${links}`);
    }
    const [status, body] = this.answer(request, await text(request));
    if (this.fault === 'silent' && request.method === 'POST') return void response.destroy();
    if (this.fault === 'slow' && request.method === 'POST') return;
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });

  async start(): Promise<void> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  stop(): void {
    this.server.closeAllConnections();
    this.server.close();
  }

  session(id: string | undefined) {
    return this.sessions.find((session) => session.id === id);
  }

  /** What happens when the shopper enters a good card. */
  pay(sessionId: string, changes: Partial<Intent> = {}): Intent {
    const session = this.session(sessionId);
    if (session.status !== 'open') throw new Error(`The session is ${session.status}.`);
    const { line_items, payment_intent_data: data } = session.params;
    const { unit_amount, currency } = line_items[0].price_data;
    const amount = changes.amount ?? Number(unit_amount);
    const isManual = data?.capture_method === 'manual';
    session.status = 'complete';
    return (session.payment_intent = {
      id: sessionId.replace('cs_', 'pi_'),
      status: isManual ? 'requires_capture' : 'succeeded',
      amount_capturable: isManual ? amount : 0,
      amount_received: isManual ? 0 : amount,
      metadata: data?.metadata as Stripe.Metadata,
      ...{ amount, currency, ...changes },
    });
  }

  /** A refund as the dashboard makes it. */
  refund(intentId: string, amount: number, metadata: Stripe.Metadata = {}): Refund {
    this.refunds.unshift({
      id: `re_${this.refunds.length}`,
      status: 'succeeded',
      payment_intent: intentId,
      amount,
      metadata,
    });
    return this.refunds[0];
  }

  /** A signed webhook request. */
  event(
    type: Stripe.Event['type'],
    object: object,
    signing: { secret?: string; timestamp?: number } = {},
  ): RequestInit {
    const payload = JSON.stringify({ id: 'evt_1', object: 'event', type, data: { object } });
    const signature = Stripe.webhooks.generateTestHeaderString({
      payload,
      secret: WEBHOOK_SECRET,
      ...signing,
    });
    return {
      method: 'POST',
      body: payload,
      headers: { 'content-type': 'application/json', 'stripe-signature': signature },
    };
  }

  private answer({ method, url, headers }: IncomingMessage, body: string): Answer {
    if (this.fault === 'down') return [503, { error: { type: 'api_error', message: 'Unavailable.' } }];
    if (headers.authorization !== `Bearer ${SECRET_KEY}`) return refusal('Invalid API Key provided.', 401);
    const { pathname, search } = new URL(url, this.url);
    const key = headers['idempotency-key'] as string | undefined;
    const answer =
      this.answersByKey.get(key ?? '') ??
      this.route(`${method} ${pathname}`, qs.parse(body || search.slice(1)));
    if (key) this.answersByKey.set(key, structuredClone(answer));
    return answer;
  }

  private route(call: string, params: any): Answer {
    const [id] = /(cs|pi)_\w+/.exec(call) ?? [params.payment_intent];
    const session = this.session(id?.replace('pi_', 'cs_'));
    const intent = session?.payment_intent as Intent;
    const refunds = this.refunds.filter((refund) => refund.payment_intent === id);
    switch (call.replace(/(cs|pi)_\w+/, ':id')) {
      case 'POST /v1/checkout/sessions':
        return this.createSession(params);
      case 'GET /v1/checkout/sessions/:id':
        return [200, { ...session, payment_intent: params.expand ? intent : (intent?.id ?? null) }];
      case 'POST /v1/checkout/sessions/:id/expire':
        if (session.status !== 'open') return refusal('Only an open session can be expired.');
        return [200, Object.assign(session, { status: 'expired', url: null } satisfies Partial<Session>)];
      case 'GET /v1/payment_intents/:id':
        return [200, intent];
      case 'POST /v1/payment_intents/:id/capture':
        return this.settle(intent, {
          status: 'succeeded',
          amount_received: Number(params.amount_to_capture),
        });
      case 'POST /v1/payment_intents/:id/cancel':
        return this.settle(intent, { status: 'canceled' });
      case 'GET /v1/refunds':
        return [200, { object: 'list', data: refunds, has_more: false }];
      case 'POST /v1/refunds': {
        const total = refunds.reduce((sum, { amount }) => sum + amount, Number(params.amount));
        if (total > intent.amount_received) return refusal('The refund is greater than what is left.');
        return [200, this.refund(intent.id, Number(params.amount), params.metadata)];
      }
      default:
        return refusal(`Unrecognized request URL (${call}).`, 404);
    }
  }

  private createSession(params: Stripe.Checkout.SessionCreateParams): Answer {
    if (Number(params.expires_at) < Date.now() / 1000 + 30 * 60) return refusal('expires_at is too soon.');
    const id = `cs_${this.sessions.length}`;
    const metadata = params.metadata as Stripe.Metadata;
    this.sessions.push({
      id,
      status: 'open',
      url: `${this.url}/page/${id}`,
      metadata,
      payment_intent: null,
      params,
    });
    return [200, this.session(id)];
  }

  private settle(intent: Intent, changes: Partial<Intent>): Answer {
    if (intent.status !== 'requires_capture') return refusal(`The payment is ${intent.status}.`);
    return [200, Object.assign(intent, changes, { amount_capturable: 0 })];
  }
}
