import { UserError } from '#framework/error';
import type { Order } from './Order';

/** @api */
export interface GatewayRequest {
  order: Order;
  /** A decimal string in `currency`, the order's base currency. */
  amount: string;
  currency: string;
  /** Stored before the first call, and the same each time that this operation is tried. */
  idempotencyKey: string;
  /** The provider's id of the authorisation to capture or void, or of the capture to refund. */
  parentReference: string;
  parentDetails: Record<string, unknown>;
}

/** @api */
export interface GatewayResult {
  /** The provider's id. Its webhook must report the operation under the same one. */
  reference: string;
  details?: Record<string, unknown>;
}

/** The provider has said no, and certainly moved no money. @api */
export class GatewayDeclined extends UserError {}

/**
 * Moves money for an online payment method. Add it, under the method's code, to the `gateways` of
 * `Cerise\Sales\Model\Payment\GatewayOperations`. Calls run in the order's store view, outside any transaction.
 * After any error but `GatewayDeclined` the outcome is unknown, so a job repeats the call with the same key.
 * @api
 */
export interface PaymentGateway {
  /** Whether the first capture uses up the authorisation, even if it is for less. */
  readonly capturesOnce?: boolean;
  capture(request: GatewayRequest): Promise<GatewayResult>;
  void(request: GatewayRequest): Promise<GatewayResult>;
  refund(request: GatewayRequest): Promise<GatewayResult>;
}
