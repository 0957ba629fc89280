import type { ReactNode } from 'react';
import { formKey } from '#modules/Backend/Api/formKey';

/** The hidden field that a plain admin form needs. @api */
export function FormKey(): ReactNode {
  return <input type="hidden" name="form_key" value={formKey()} />;
}

export default FormKey;
