import { currentRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block } from '#framework/layout';
import { allowedSections, scopeOf, sectionUrl } from '../Model/sections';
import { structure, textOf } from '../Model/structure';

interface Tab {
  label: string;
  sections: { label: string; url: string; isCurrent: boolean }[];
}

export default class Tabs extends Block {
  static template = 'Cerise_Config::tabs';

  async load(): Promise<{ tabs: Tab[] }> {
    const request = currentRequest.get();
    const scope = await scopeOf(request.params);
    const allowed = await allowedSections(scope);
    const tabs = structure().tabs.map((tab) => ({
      label: __(tab.label),
      sections: allowed
        .filter((section) => textOf(section, 'tab') === tab.key)
        .map((section) => ({
          label: __(section.label),
          url: sectionUrl(section, scope),
          isCurrent: section.key === request.param('section'),
        })),
    }));
    return { tabs: tabs.filter(({ sections }) => sections.length > 0) };
  }
}
