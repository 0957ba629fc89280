import type { Observable } from 'knockout';
import type { Reply } from '../client';
import type { Form } from '../form';
import Insert, { type Insert as InsertType } from './insert';

/** Another form, which saves by itself and stays on the page. @api */
export interface InsertForm extends InsertType {
  form?: Form;
  responseData: Observable<Reply | undefined>;
  /** Becomes true after each successful save. */
  responseStatus: Observable<boolean | undefined>;
  save(): void;
  resetForm(): void;
}

export default Insert.extend<InsertForm>({
  initObservable() {
    this._super();
    return this.observe('responseData responseStatus');
  },

  onRender(inserted) {
    this.form = Object.assign(inserted as Form, { ajaxSave: true, isInserted: true });
    this.form.responseData.subscribe((reply) => this.responseData(reply));
    this.form.responseStatus.subscribe((status) => this.responseStatus(status));
    this._super();
  },

  destroyInserted() {
    this.form = undefined;
    this._super();
  },

  save() {
    void this.form?.save();
  },

  resetForm() {
    this.form?.reset();
  },
});
