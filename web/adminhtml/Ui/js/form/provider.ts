import Element, { type UiElement } from 'uiElement';
import client, { type Reply } from './client';

/** @api */
export interface SaveOptions {
  /** Appended to the URL as `back/<value>`. */
  back?: string;
  /** Asks for the saved record in place of a redirect. */
  ajaxSave?: boolean;
}

/** Holds a form's `data` and sends it. @api */
export interface FormProvider extends UiElement {
  data: Record<string, unknown>;
  submit_url: string;
  validate_url?: string;
  /** The parameters that the form was opened with, such as the store view. They go with every request. */
  requestParams: Record<string, string>;
  addressOf(base: string, back?: string): string;
  save(options?: SaveOptions): Promise<Reply>;
}

export default Element.extend<FormProvider>({
  defaults: { data: {}, params: {}, requestParams: {}, submit_url: '' },

  addressOf(base, back) {
    const address = client.withQuery(base, this.requestParams);
    if (back) address.pathname = `${address.pathname.replace(/\/$/, '')}/back/${back}`;
    return address.href;
  },

  async save({ back, ajaxSave } = {}) {
    if (this.validate_url) {
      const verdict = await client.post(this.addressOf(this.validate_url), this.data);
      if (verdict.error) return verdict;
    }
    const address = this.addressOf(this.submit_url || location.href, back);
    return client.post(address, this.data, ajaxSave ? 'stay' : 'navigate');
  },
});
