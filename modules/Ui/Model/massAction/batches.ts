import { currentContext, log } from '#framework/context';
import { savepoint } from '#framework/db';
import { UserError } from '#framework/error';
import type { Message } from '#framework/http';
import { __ } from '#framework/i18n';
import type { MassAction } from '../../Api/MassAction';

const MAX_REASONS = 5;

export interface Tally {
  succeeded: number;
  failed: number;
  /** Why the first few rows failed. */
  reasons: string[];
}

function reasonOf(error: unknown): string {
  if (error instanceof UserError) return error.message;
  log().error({ err: error }, 'A mass action failed for a row');
  return __('Something went wrong. Request id: %1', currentContext().requestId);
}

/** Applies an action to one batch within the caller's transaction, and adds the outcome to `tally`. */
export async function applyBatch(
  action: MassAction,
  ids: string[],
  params: Record<string, string>,
  tally: Tally,
): Promise<void> {
  try {
    await savepoint(() => action.apply(ids, params));
    tally.succeeded += ids.length;
  } catch (error) {
    if (ids.length > 1) {
      for (const id of ids) await applyBatch(action, [id], params, tally);
      return;
    }
    tally.failed += 1;
    const reason = __('ID %1: %2', ids.join(), reasonOf(error));
    if (tally.reasons.length < MAX_REASONS) tally.reasons.push(reason);
  }
}

export function outcomeMessages(action: MassAction, { succeeded, failed, reasons }: Tally): Message[] {
  const messages: Message[] = [];
  if (succeeded > 0) messages.push({ type: 'success', text: action.summary(succeeded) });
  if (failed > 0) {
    messages.push({
      type: 'error',
      text: [__('%1 record(s) were left unchanged.', failed), ...reasons].join(' '),
    });
  }
  return messages;
}
