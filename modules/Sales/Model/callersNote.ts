import { currentCaller } from '#modules/Backend/Api/access';
import type { ActionNote } from '../Api/documents';

/** A note that is signed by the admin user or integration that is asking. */
export async function callersNote(note: ActionNote = {}): Promise<ActionNote> {
  return { ...note, author: (await currentCaller())?.name };
}
