import { perRequest } from '#framework/context';
import { afterCommit } from '#framework/db';

/** What happened to one record. Leave out `before` for a new one, and `after` for a deleted one. @api */
export interface Change {
  /** Such as `product`. */
  entity: string;
  id?: string | number;
  /** What a person calls the record. */
  label?: string;
  before?: object;
  after?: object;
}

/** The changes that this request has committed. */
export const notedChanges = perRequest((): Change[] => []);

/** Adds detail to the request's entry in the action log, unless the transaction rolls back. @api */
export async function noteChange(change: Change): Promise<void> {
  const changes = notedChanges();
  await afterCommit(() => void changes.push(change));
}
