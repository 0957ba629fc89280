import { __ } from '#framework/i18n';
import { ANY_ADMIN } from '../Api/access';
import type { SearchHit, SearchProvider } from '../Api/SearchProvider';
import { menuLinks, visibleMenu } from './visibleMenu';

export default class MenuSearch implements SearchProvider {
  readonly resource = ANY_ADMIN;

  async search(text: string, limit: number): Promise<SearchHit[]> {
    return menuLinks(await visibleMenu())
      .filter(({ title }) => title.toLowerCase().includes(text.toLowerCase()))
      .slice(0, limit)
      .map(({ title, url }) => ({ type: __('Page'), title, url }));
  }
}
