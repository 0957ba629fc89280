import { perRequest } from '#framework/context';
import { FieldError } from '#framework/error';
import { currentRequest, type HttpRequest, type Result } from '#framework/http';
import { currentAdmin } from '#modules/Backend/Api/access';
import { throttled } from '#modules/Backend/Api/throttle';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { passwordMatches } from './passwords';
import { getUser } from './users';

const MAX_FAILURES = 10;

const confirmation = perRequest(async (): Promise<void> => {
  const { id, passwordHash } = await getUser((await currentAdmin()).id);
  await throttled({ [`admin-confirm ${id}`]: MAX_FAILURES }, async () => {
    if (await passwordMatches(currentRequest.get().param('currentPassword') ?? '', passwordHash)) return;
    throw new FieldError('currentPassword', 'This is not your current password.');
  });
});

/** A save that changes who can do what, and so asks for the user's own password again. */
export abstract class ConfirmedSave extends SaveController {
  protected abstract saveConfirmed(data: FormRecord, id: number | undefined): Promise<number>;

  override async execute(request: HttpRequest): Promise<Result> {
    // A wrong guess is counted before the transaction, which would roll the count back. `save` reports it.
    await Promise.allSettled([confirmation()]);
    return super.execute(request);
  }

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    await confirmation();
    return this.saveConfirmed(data, id);
  }
}
