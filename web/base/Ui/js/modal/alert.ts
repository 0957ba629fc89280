import $t from 'mage/translate';
import confirm, { okButton, type ConfirmOptions, type Question } from './confirm';

/** Tells something. `actions.always` runs when the dialog closes. @api */
export default function alert(options: ConfirmOptions): Question {
  return confirm({
    title: $t('Attention'),
    buttons: [{ ...okButton(), attr: { autofocus: '' } }],
    ...options,
  });
}
