import { requestSlot } from '#framework/context';
import type { Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block, page } from '#framework/layout';

export interface HelpData {
  step: 'unavailable' | 'ask' | 'sent' | 'choose' | 'done';
  /** The address that was typed, or the user whose password is chosen. */
  name?: string;
  refusal?: string;
}

const currentHelp = requestSlot<HelpData>('password help');

/** Like the sign-in page, it leaves out the `default` handle. */
export function helpPage(data: HelpData, status = 200): Result {
  currentHelp.set(data);
  const result = page({ title: __('Reset your password'), handles: ['admin_password_help'], status });
  result.handles.splice(result.handles.indexOf('default'), 1);
  return result;
}

export default class PasswordHelp extends Block {
  static template = 'Cerise_User::password-help';

  load(): HelpData {
    return currentHelp.get();
  }
}
