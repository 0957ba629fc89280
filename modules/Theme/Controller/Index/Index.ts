import { configValue } from '#framework/config';
import { Controller, url, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { describePage, shopName } from '../../Api/head';

/** The home page. It also answers to `cms_index_index`, the handle that layout files know it by. */
export default class Index extends Controller {
  execute(): Result {
    const result = page({ handles: ['cms_index_index'] });
    describePage(result.page, {
      title: configValue('design/head/default_title') || shopName(),
      description: configValue('design/head/default_description'),
      url: url(''),
    });
    return result;
  }
}
