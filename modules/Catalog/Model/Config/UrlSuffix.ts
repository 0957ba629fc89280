import { UserError } from '#framework/error';
import type { BackendModel } from '#modules/Config/Api/ConfigWriter';

export default class UrlSuffix implements BackendModel {
  beforeSave(value: string): string {
    const suffix = value.trim();
    if (/^([.-][a-z\d]{1,20})?$/.test(suffix)) return suffix;
    throw new UserError('Enter a dot followed by small letters, such as .html, or leave it empty.');
  }
}
