import { __ } from '#framework/i18n';
import type { SearchHit, SearchProvider } from '#modules/Backend/Api/SearchProvider';
import { DEFAULT_SCOPE } from '../Api/scope';
import { allowedSections, sectionUrl } from './sections';
import { everyElement } from './structure';

export default class SettingSearch implements SearchProvider {
  readonly resource = 'Cerise_Config::config';

  async search(text: string, limit: number): Promise<SearchHit[]> {
    const hits = (await allowedSections(DEFAULT_SCOPE)).flatMap((section) => {
      const labels = new Set(everyElement([section]).map(({ label }) => __(label)));
      const where = {
        type: __('Setting'),
        description: __(section.label),
        url: sectionUrl(section, DEFAULT_SCOPE),
      };
      return [...labels].map((title) => ({ title, ...where }));
    });
    return hits.filter(({ title }) => title.toLowerCase().includes(text.toLowerCase())).slice(0, limit);
  }
}
