import { cachedValue } from '#framework/cache';
import { db } from '#framework/db';
import { __ } from '#framework/i18n';
import type { OrderState } from './orderStates';

/** Purge it when `sales_order_status` changes. @api */
export const ORDER_STATUS_TAG = 'sales_order_status';

/** @api */
export interface OrderStatus {
  code: string;
  label: string;
  state: OrderState;
  isDefault: boolean;
}

/** @api */
export const orderStatuses = cachedValue(
  [ORDER_STATUS_TAG],
  async () => (await db().salesOrderStatus.findMany({ orderBy: { label: 'asc' } })) as readonly OrderStatus[],
);

/** `wanted` if it is a status of the state, else the state's default. */
export async function statusFor(state: OrderState, wanted?: string): Promise<string> {
  const statuses = (await orderStatuses()).filter((status) => status.state === state);
  const status = statuses.find(({ code }) => code === wanted) ?? statuses.find(({ isDefault }) => isDefault);
  if (!status) throw new Error(`The order state "${state}" has no default status.`);
  return status.code;
}

/** A function from a status code to its translated label. @api */
export async function statusLabels(): Promise<(code: string) => string> {
  const statuses = await orderStatuses();
  return (code) => __(statuses.find((status) => status.code === code)?.label ?? code);
}
