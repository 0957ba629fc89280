import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';
import type { OrderState } from '../../../../Api/orderStates';

/** @phrases */
const LABELS: Record<OrderState, string> = {
  new: 'New',
  pending_payment: 'Pending Payment',
  payment_review: 'Payment Review',
  processing: 'Processing',
  holded: 'On Hold',
  complete: 'Complete',
  closed: 'Closed',
  canceled: 'Canceled',
};

export default class State implements OptionSource {
  toOptionArray(): Option[] {
    return Object.entries(LABELS).map(([value, label]) => ({ value, label: __(label) }));
  }
}
