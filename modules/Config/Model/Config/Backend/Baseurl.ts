import { UserError } from '#framework/error';
import { ADMIN_PATH } from '#framework/http';
import type { BackendModel } from '../../../Api/ConfigWriter';

const RESERVED_PATHS = [ADMIN_PATH, 'rest', 'media', 'static', 'health'];

export default class Baseurl implements BackendModel {
  beforeSave(value: string): string {
    const text = value.trim();
    if (text === '') return '';
    if (!/^https?:\/\/[^\s/?#@]+(\/[\w.~-]+)*\/?$/i.test(text) || !URL.canParse(text)) {
      throw new UserError('Enter a full address without a query, such as https://shop.example.com/.');
    }
    const { origin, pathname } = new URL(text);
    const [, first = ''] = pathname.split('/');
    if (RESERVED_PATHS.includes(first))
      throw new UserError('The path /%1/ is taken by the shop itself.', first);
    return origin + pathname.replace(/\/?$/, '/');
  }
}
