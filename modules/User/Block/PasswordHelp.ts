import { requestSlot } from '#framework/context';
import type { Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block } from '#framework/layout';
import { signedOutPage } from '#modules/Backend/Api/signedOutPage';

interface HelpData {
  step: 'unavailable' | 'ask' | 'sent' | 'choose' | 'done';
  /** The address that was typed, or the user whose password is chosen. */
  name?: string;
  refusal?: string;
}

const currentHelp = requestSlot<HelpData>('password help');

export function helpPage(data: HelpData, status = 200): Result {
  currentHelp.set(data);
  return signedOutPage({ title: __('Reset your password'), handles: ['admin_password_help'], status });
}

export default class PasswordHelp extends Block {
  static template = 'Cerise_User::password-help';

  load(): HelpData {
    return currentHelp.get();
  }
}
