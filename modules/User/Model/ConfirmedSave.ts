import type { HttpRequest, Result } from '#framework/http';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { confirmPassword } from './confirmPassword';

/** A save that changes who can do what, and so asks for the user's own password again. */
export abstract class ConfirmedSave extends SaveController {
  protected abstract saveConfirmed(data: FormRecord, id: number | undefined): Promise<number>;

  override async execute(request: HttpRequest): Promise<Result> {
    // A wrong guess is counted before the transaction, which would roll the count back. `save` reports it.
    await Promise.allSettled([confirmPassword()]);
    return super.execute(request);
  }

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    await confirmPassword();
    return this.saveConfirmed(data, id);
  }
}
