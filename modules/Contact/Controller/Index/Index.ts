import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { assertEnabled } from '../../Model/readMessage';

export default class Index extends Controller {
  execute(): Result {
    assertEnabled();
    return page({ title: __('Contact us') });
  }
}
