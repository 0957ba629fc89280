import { Block } from '#framework/layout';
import { refusedForm, type FormState } from '../../Api/formState';
import { minimumPasswordLength } from '../../Model/passwords';
import { returnUrl } from '../../Model/Storefront/EntrancePage';

export interface PlainForm {
  form: FormState;
  /** Where to go once signed in. */
  referer: string | undefined;
  passwordLength: number;
}

/** A form that shows nothing but what was typed into it. */
export default class Plain extends Block {
  static cacheable = false;

  async load(): Promise<PlainForm> {
    return { form: await refusedForm(), referer: returnUrl(), passwordLength: minimumPasswordLength() };
  }
}
