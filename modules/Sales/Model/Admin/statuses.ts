import { purge } from '#framework/cache';
import { db, execute, sql } from '#framework/db';
import { FieldError, NotFoundError, UserError } from '#framework/error';
import { ORDER_STATUS_TAG, type OrderStatus } from '../../Api/orderStatuses';

async function lockStatuses(): Promise<void> {
  await execute(sql`LOCK TABLE sales_order_status IN SHARE ROW EXCLUSIVE MODE`);
}

async function isInUse(code: string): Promise<boolean> {
  return (await db().salesOrder.count({ where: { status: code }, take: 1 })) > 0;
}

/** Inside a transaction. Each state keeps exactly one default. @throws FieldError */
export async function saveStatus(status: OrderStatus, isNew: boolean): Promise<void> {
  await lockStatuses();
  const { code, state } = status;
  const stored = await db().salesOrderStatus.findUnique({ where: { code } });
  if (stored && isNew) throw new FieldError('code', 'The code "%1" is in use.', code);
  if (stored?.isDefault && (!status.isDefault || stored.state !== state)) {
    const field = status.isDefault ? 'state' : 'isDefault';
    throw new FieldError(field, 'Make another status the default of its state first.');
  }
  if (stored && stored.state !== state && (await isInUse(code))) {
    throw new FieldError('state', 'Orders have this status, so its state cannot change.');
  }
  if (status.isDefault) {
    await db().salesOrderStatus.updateMany({ where: { state }, data: { isDefault: false } });
  }
  await db().salesOrderStatus.upsert({ where: { code }, create: status, update: status });
  await purge([ORDER_STATUS_TAG]);
}

/** Inside a transaction. @throws UserError */
export async function deleteStatus(code: string): Promise<void> {
  await lockStatuses();
  const stored = await db().salesOrderStatus.findUnique({ where: { code } });
  if (!stored) throw new NotFoundError('This record no longer exists.');
  if (stored.isDefault) throw new UserError('Make another status the default of its state first.');
  if (await isInUse(code)) throw new UserError('Orders have this status, so it cannot be deleted.');
  await db().salesOrderStatus.delete({ where: { code } });
  await purge([ORDER_STATUS_TAG]);
}
