import type { Meta } from '#framework/ui-component';
import { findAdmin } from '#modules/Backend/Api/access';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import UserForm from './UserForm';

/** The signed-in user's own record, whatever id the request names. */
export default class AccountForm extends UserForm {
  private ownId?: number;

  override get recordId(): number | undefined {
    return this.ownId;
  }

  override async getMeta(): Promise<Meta> {
    this.ownId = (await findAdmin())?.id;
    return {};
  }

  override async getData(): Promise<Record<string, FormRecord>> {
    return { [String(this.params['id'] ?? '')]: await this.getRecord(this.ownId ?? 0) };
  }
}
