import { dispatch } from '#framework/event';
import type { ActionNote } from '../../Api/documents';
import { inOrderScope } from '../../Api/inOrderScope';
import type { Order } from '../../Api/Order';
import type { OrderEvent } from '../../Api/orderEvents';
import type { OrderChange } from '../../Api/OrderHistory';

/** Leaves out whatever else a request holds. */
export function noteOf({ comment, isVisibleOnFront, notify, author }: ActionNote): ActionNote {
  return { comment: comment?.trim() || undefined, isVisibleOnFront, notify, author };
}

/** The history entry of an action. `summary` says what was done. */
export function entryFor(note: ActionNote, summary?: string): OrderChange {
  const { comment, author, notify = false, isVisibleOnFront = false } = noteOf(note);
  return {
    comment: [summary, comment].filter(Boolean).join('\n') || null,
    author,
    isCustomerNotified: notify,
    isVisibleOnFront: isVisibleOnFront && (comment !== undefined || summary === undefined),
  };
}

export function announce<Event extends OrderEvent = OrderEvent>(
  name: string,
  order: Order,
  note: ActionNote,
  subject: Omit<Event, keyof OrderEvent>,
): Promise<void> {
  const comment = note.isVisibleOnFront ? noteOf(note).comment : undefined;
  return inOrderScope(order, () =>
    dispatch(name, { ...subject, order, notify: note.notify ?? false, comment }),
  );
}
