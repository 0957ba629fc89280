import { ConflictError } from '#framework/error';

export class StaleRecordError extends ConflictError {
  constructor(readonly version: unknown) {
    super('Somebody else has changed this record since you opened it, so your changes were not saved.');
  }
}
