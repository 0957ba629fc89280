import { currentContext, resolve } from '#framework/context';
import { db, transaction } from '#framework/db';
import { Container, type Token } from '#framework/di';
import type { Message } from '#framework/http';
import { enqueue } from '#framework/jobs';
import { currentAdmin } from '#modules/Backend/Api/access';
import type { MassAction } from '../../Api/MassAction';
import RunMassAction from '../../Job/RunMassAction';
import { applyBatch, outcomeMessages, type Tally } from './batches';

const MAX_ROWS_IN_REQUEST = 200;

async function startJob(action: MassAction, ids: string[], params: Record<string, string>): Promise<void> {
  const className = resolve(Container).config.classes.nameOf(action.constructor as Token) ?? '';
  const data = { userId: (await currentAdmin()).id, namespace: action.listing, total: ids.length };
  const { id } = await db().uiMassAction.create({ data });
  await enqueue(RunMassAction, { id, className, ids, params, locale: currentContext().locale });
}

/** Gives the result, or nothing when the work went to a job, whose progress the listing shows. */
export function runMassAction(
  action: MassAction,
  ids: string[],
  params: Record<string, string>,
): Promise<Message[]> {
  return transaction(async () => {
    if (ids.length > MAX_ROWS_IN_REQUEST) {
      await startJob(action, ids, params);
      return [];
    }
    const tally: Tally = { succeeded: 0, failed: 0, reasons: [] };
    await applyBatch(action, ids, params, tally);
    return outcomeMessages(action, tally);
  });
}
