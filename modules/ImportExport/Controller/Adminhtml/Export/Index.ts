import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { EXPORT_RESOURCE } from '../../../Model/Admin/task';

export default class Index extends Controller {
  static resource = EXPORT_RESOURCE;

  execute(): Result {
    return page({ title: __('Export') });
  }
}
