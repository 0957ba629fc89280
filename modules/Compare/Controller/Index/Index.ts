import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { assertCompareOn } from '../../Model/comparison';

export default class Index extends Controller {
  execute(): Result {
    assertCompareOn();
    return page({ title: __('Compare products') });
  }
}
