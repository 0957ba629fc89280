import { transaction } from '#framework/db';
import type { Message } from '#framework/http';
import type { MassAction } from '../../Api/MassAction';
import { applyBatch, outcomeMessages, type Tally } from './batches';

export async function runMassAction(
  action: MassAction,
  ids: string[],
  params: Record<string, string>,
): Promise<Message[]> {
  const tally: Tally = { succeeded: 0, failed: 0, reasons: [] };
  await transaction(() => applyBatch(action, ids, params, tally));
  return outcomeMessages(action, tally);
}
