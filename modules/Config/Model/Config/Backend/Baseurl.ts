import { UserError } from '#framework/error';
import { SERVER_PATHS } from '#framework/http';
import type { BackendModel } from '../../../Api/ConfigWriter';

export default class Baseurl implements BackendModel {
  beforeSave(value: string): string {
    const text = value.trim();
    if (text === '') return '';
    if (!/^https?:\/\/[^\s/?#@]+(\/[\w.~-]+)*\/?$/i.test(text) || !URL.canParse(text)) {
      throw new UserError('Enter a full address without a query, such as https://shop.example.com/.');
    }
    const { origin, pathname } = new URL(text);
    const [, first = ''] = pathname.split('/');
    if (SERVER_PATHS.some((path) => path.split('/')[0] === first)) {
      throw new UserError('The path /%1/ is taken by the shop itself.', first);
    }
    return origin + pathname.replace(/\/?$/, '/');
  }
}
