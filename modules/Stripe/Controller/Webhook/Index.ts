import type Stripe from 'stripe';
import type { Deps } from '#framework/di';
import { Controller, json, type HttpRequest, type Result } from '#framework/http';
import Checkouts, { orderIdFor } from '../../Model/Checkouts';
import Client, { isStripeError, secretSetting, TOKEN_KEY } from '../../Model/Client';

interface Subject {
  metadata?: Stripe.Metadata | null;
  payment_intent?: string | Stripe.PaymentIntent | null;
}

async function tokenOf(stripe: Stripe, event: Stripe.Event): Promise<string | undefined> {
  const { metadata, payment_intent: intentId } = event.data.object as Subject;
  if (/^(checkout\.session|payment_intent)\./.test(event.type)) return metadata?.[TOKEN_KEY];
  if (!event.type.includes('refund') || typeof intentId !== 'string') return undefined;
  return (await stripe.paymentIntents.retrieve(intentId)).metadata[TOKEN_KEY];
}

/** Any failure is answered with an error, which makes Stripe send the event again. */
export default class Index extends Controller {
  static methods = ['POST'];
  static allowsCrossSite = true;
  static inject = { client: Client, checkouts: Checkouts };
  declare protected readonly deps: Deps<typeof Index>;

  async execute(request: HttpRequest): Promise<Result> {
    const secret = secretSetting('webhook_secret');
    if (!secret) return json({ message: 'This shop has no webhook signing secret.' }, 400);
    const stripe = await this.deps.client.open();
    let event: Stripe.Event;
    try {
      event = stripe.webhooks.constructEvent(
        request.rawBody,
        request.headers.get('stripe-signature') ?? '',
        secret,
      );
    } catch (error) {
      if (!isStripeError(error)) throw error;
      return json({ message: 'The signature is missing, wrong or too old.' }, 400);
    }
    // The account may serve other shops too, so an unknown payment is no error.
    const orderId = await orderIdFor(await tokenOf(stripe, event));
    if (orderId !== undefined) await this.deps.checkouts.sync(orderId);
    return json({ received: true });
  }
}
