import { ConflictError, UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { Decimal } from '#modules/Directory/Api/money';
import { visibleItems, type OrderItem } from '../../Api/Order';
import type { OrderAction } from '../../Api/OrderActions';
import { ORDER_TRANSITIONS, type OrderState } from '../../Api/orderStates';
import { orderRevision, qtyToCancel, qtyToInvoice, qtyToShip } from '../../Api/quantities';
import { refundable } from '../Figures/refunding';
import { awaitedTransaction } from '../Payment/transactions';
import type { OrderFile } from './OrderFile';

interface Rule {
  states: readonly OrderState[];
  hasWork?(file: OrderFile): boolean;
  refusal: string;
}

function hasAny(file: OrderFile, qtyOf: (item: OrderItem) => Decimal | string): boolean {
  return visibleItems(file.order).some((item) => new Decimal(qtyOf(item)).gt(0));
}

function hasOpenInvoice(file: OrderFile): boolean {
  return file.invoices.some(({ state }) => state === 'open');
}

function hasRefundable(file: OrderFile): boolean {
  const { total, qtyOf, hasTaxOnFreeShipping } = refundable(file);
  return total.gt(0) || hasTaxOnFreeShipping || hasAny(file, qtyOf);
}

function statesBefore(next: OrderState): OrderState[] {
  const states = Object.keys(ORDER_TRANSITIONS) as OrderState[];
  return states.filter((state) => ORDER_TRANSITIONS[state].includes(next));
}

/** @phrases */
const RULES: Record<OrderAction, Rule> = {
  invoice: {
    states: ['new', 'pending_payment', 'processing'],
    hasWork: (file) => hasAny(file, qtyToInvoice),
    refusal: 'Order #%1 cannot be invoiced: %2',
  },
  ship: {
    states: ['new', 'processing'],
    hasWork: (file) => hasAny(file, qtyToShip),
    refusal: 'Order #%1 cannot be shipped: %2',
  },
  refund: {
    states: ['processing', 'complete', 'closed'],
    hasWork: hasRefundable,
    refusal: 'Order #%1 cannot be refunded: %2',
  },
  cancel: {
    states: statesBefore('canceled'),
    hasWork: (file) => hasAny(file, qtyToCancel) || (hasOpenInvoice(file) && hasAny(file, qtyToShip)),
    refusal: 'Order #%1 cannot be canceled: %2',
  },
  hold: { states: statesBefore('holded'), refusal: 'Order #%1 cannot be put on hold: %2' },
  unhold: { states: ['holded'], refusal: 'Order #%1 cannot be released from hold: %2' },
  acceptPayment: { states: ['payment_review'], refusal: 'The payment of order #%1 cannot be accepted: %2' },
};

/** @phrases */
const STATE_REASONS: Record<OrderState, string> = {
  new: 'it is new.',
  pending_payment: 'it is waiting for payment.',
  payment_review: 'its payment is under review.',
  processing: 'it is being processed.',
  holded: 'it is on hold.',
  complete: 'it is complete.',
  closed: 'it is closed.',
  canceled: 'it is canceled.',
};

/** @phrases */
function obstacle(file: OrderFile, { states, hasWork }: Rule): string | undefined {
  if (!states.includes(file.order.state)) return STATE_REASONS[file.order.state];
  return hasWork && !hasWork(file) ? 'nothing is left.' : undefined;
}

export function allowedActions(file: OrderFile): OrderAction[] {
  if (awaitedTransaction(file)) return [];
  return (Object.keys(RULES) as OrderAction[]).filter((action) => !obstacle(file, RULES[action]));
}

/** A capture or refund is written from figures that were worked out before it, so nothing may change meanwhile. */
export function assertSettled(file: OrderFile): void {
  if (!awaitedTransaction(file)) return;
  const phrase =
    'Order #%1 is waiting for an answer from the payment provider. Try again shortly, or settle it under Transactions.';
  throw new ConflictError(phrase, file.order.incrementId);
}

/** @throws UserError */
export function assertAllowed(file: OrderFile, action: OrderAction, revision?: string): void {
  assertSettled(file);
  if (revision !== undefined && revision !== orderRevision(file.order)) {
    throw new ConflictError(
      'The order has changed since you opened this page, perhaps because this was sent twice. Check its documents before you send it again.',
    );
  }
  const reason = obstacle(file, RULES[action]);
  if (reason) throw new UserError(RULES[action].refusal, file.order.incrementId, __(reason));
}

/** The state that an order's documents imply. Without any, it is `undefined`. */
export function impliedState(file: OrderFile): OrderState | undefined {
  const hasStarted = hasAny(file, (item) => item.qtyInvoiced) || hasAny(file, (item) => item.qtyShipped);
  if (!hasStarted) return file.cancellations.length > 0 ? 'canceled' : undefined;
  if (hasAny(file, qtyToInvoice) || hasAny(file, qtyToShip) || hasOpenInvoice(file)) return 'processing';

  const { total, qtyOf } = refundable(file);
  const isAllPaidBack = total.isZero() && new Decimal(file.order.baseTotalPaid).gt(0);
  return isAllPaidBack || !hasAny(file, qtyOf) ? 'closed' : 'complete';
}
