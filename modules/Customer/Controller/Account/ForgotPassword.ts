import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class ForgotPassword extends Controller {
  execute(): Result {
    return page({ title: __('Forgot your password?') });
  }
}
