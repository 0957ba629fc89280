import { ADMIN_STORE, currentContext, resolve, withStore } from '#framework/context';
import { execute, queryOne, sql, transaction } from '#framework/db';
import { Container } from '#framework/di';
import type { Job } from '#framework/jobs';
import type { MassAction } from '../Api/MassAction';
import { applyBatch, outcomeMessages, type Tally } from '../Model/massAction/batches';

const BATCH_SIZE = 100;

interface Payload {
  id: number;
  className: string;
  ids: string[];
  params: Record<string, string>;
  locale?: string;
}

/** Each batch commits together with its progress, so a job that is interrupted resumes and touches no row twice. */
export default class RunMassAction implements Job<Payload> {
  execute(payload: Payload): Promise<void> {
    const run = async (): Promise<void> => {
      currentContext().locale = payload.locale;
      const action = resolve(Container).createNamed<MassAction>(payload.className);
      let hasMore = true;
      while (hasMore) hasMore = await transaction(() => this.nextBatch(action, payload));
    };
    return withStore(ADMIN_STORE, run, 'adminhtml');
  }

  private async nextBatch(action: MassAction, { id, ids, params }: Payload): Promise<boolean> {
    const tally = await queryOne<Tally>(sql`
      SELECT succeeded, failed, reasons FROM ui_mass_action WHERE id = ${id} AND messages IS NULL FOR UPDATE`);
    if (!tally) return false;
    const start = tally.succeeded + tally.failed;
    await applyBatch(action, ids.slice(start, start + BATCH_SIZE), params, tally);

    const hasMore = start + BATCH_SIZE < ids.length;
    const messages = hasMore ? null : JSON.stringify(outcomeMessages(action, tally));
    await execute(sql`
      UPDATE ui_mass_action
      SET succeeded = ${tally.succeeded}, failed = ${tally.failed}, reasons = ${tally.reasons}, messages = ${messages}
      WHERE id = ${id}`);
    return hasMore;
  }
}
