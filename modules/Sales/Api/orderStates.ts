import { UserError } from '#framework/error';

/** @api */
export type OrderState =
  | 'new'
  | 'pending_payment'
  | 'payment_review'
  | 'processing'
  | 'holded'
  | 'complete'
  | 'closed'
  | 'canceled';

/** Where an order may go from each state. It starts as `new` or `pending_payment`. @api */
export const ORDER_TRANSITIONS: Readonly<Record<OrderState, readonly OrderState[]>> = {
  new: ['pending_payment', 'payment_review', 'processing', 'complete', 'holded', 'canceled'],
  pending_payment: ['new', 'payment_review', 'processing', 'complete', 'holded', 'canceled'],
  payment_review: ['processing', 'complete', 'canceled'],
  processing: ['payment_review', 'complete', 'closed', 'holded', 'canceled'],
  holded: ['new', 'pending_payment', 'processing', 'complete', 'closed'],
  complete: ['closed'],
  closed: [],
  canceled: [],
};

/** Staying in a state is always allowed. @throws UserError */
export function assertTransition(from: OrderState, to: OrderState): void {
  if (from === to || ORDER_TRANSITIONS[from].includes(to)) return;
  throw new UserError('An order cannot go from "%1" to "%2".', from, to);
}
