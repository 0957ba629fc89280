import type { ReactNode } from 'react';
import { scriptJson } from '#framework/http';
import { formKey } from '#modules/Backend/Api/formKey';

export default function Components(): ReactNode {
  return <script dangerouslySetInnerHTML={{ __html: `window.FORM_KEY=${scriptJson(formKey())}` }} />;
}
