import type Stripe from 'stripe';
import type { Deps } from '#framework/di';
import {
  GatewayDeclined,
  type GatewayRequest,
  type GatewayResult,
  type PaymentGateway,
} from '#modules/Sales/Api/PaymentGateway';
import { toMinorUnits } from './amounts';
import Client, { isStripeError } from './Client';
import { hasFailed } from './PaymentReports';

const OPERATION_KEY = 'cerise_operation';
const SURE_REFUSALS = [
  'StripeCardError',
  'StripeInvalidRequestError',
  'StripeAuthenticationError',
  'StripePermissionError',
];

function unitsOf({ amount, currency }: GatewayRequest): number {
  const units = toMinorUnits(amount, currency);
  if (units === undefined) {
    throw new GatewayDeclined(
      'Stripe cannot move exactly %1 %2. Its last decimal must be 0.',
      amount,
      currency,
    );
  }
  return units;
}

/** Stripe forgets an idempotency key after a day, so each operation first looks whether it has been done. */
export default class Gateway implements PaymentGateway {
  static inject = { client: Client };
  readonly capturesOnce = true;

  constructor(private readonly deps: Deps<typeof Gateway>) {}

  capture(request: GatewayRequest): Promise<GatewayResult> {
    const { parentReference: id, idempotencyKey } = request;
    return this.call(async ({ paymentIntents }) => {
      const units = unitsOf(request);
      const intent = await paymentIntents.retrieve(id);
      if (intent.status === 'succeeded' && intent.amount_received === units) return intent;
      return paymentIntents.capture(id, { amount_to_capture: units }, { idempotencyKey });
    });
  }

  void({ parentReference: id, idempotencyKey }: GatewayRequest): Promise<GatewayResult> {
    return this.call(async ({ paymentIntents }) => {
      const intent = await paymentIntents.retrieve(id);
      return intent.status === 'canceled' ? intent : paymentIntents.cancel(id, {}, { idempotencyKey });
    });
  }

  refund(request: GatewayRequest): Promise<GatewayResult> {
    const { parentReference, idempotencyKey } = request;
    return this.call(async ({ refunds }) => {
      const params = {
        payment_intent: parentReference,
        amount: unitsOf(request),
        metadata: { [OPERATION_KEY]: idempotencyKey },
      };
      const { data: earlier } = await refunds.list({ payment_intent: parentReference, limit: 100 });
      const refund =
        earlier.find(({ metadata }) => metadata?.[OPERATION_KEY] === idempotencyKey) ??
        (await refunds.create(params, { idempotencyKey }));
      if (hasFailed(refund)) {
        throw new GatewayDeclined('The refund failed: %1', refund.failure_reason ?? refund.id);
      }
      return refund;
    });
  }

  private async call(operation: (stripe: Stripe) => Promise<{ id: string }>): Promise<GatewayResult> {
    try {
      return { reference: (await operation(await this.deps.client.open())).id };
    } catch (error) {
      const isRefusal = isStripeError(error) && SURE_REFUSALS.includes(error.type);
      throw isRefusal ? new GatewayDeclined('%1', error.message) : error;
    }
  }
}
