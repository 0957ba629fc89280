import { configValue } from '#framework/config';
import { currentContext, perApplication } from '#framework/context';
import { pool, type Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { flatten, LayoutMerger, type Option } from '#framework/layout';
import { BASE_THEME, canonicalThemeId, themeChain } from '#framework/module';
import { Stores } from '#modules/Store/Api/Stores';
import type { Chooser } from '../Api/Chooser';
import { SLOT_PREFIX } from '../Block/Slot';

/** A page type whose pages can be chosen one by one, through the handles `<page type>_id_<id>`. */
interface EntityPages {
  label: string;
  chooser: Chooser;
}

const mergerOf = perApplication(
  ({ registry }, theme: string) =>
    new LayoutMerger(registry.viewXml, 'frontend', themeChain(registry.themes, theme)),
);

/** Where a widget can be placed: on which pages, and in which of their containers. */
export default class Places {
  static inject = { pageTypes: pool<string>(), entities: pool<EntityPages>(), stores: Stores };
  constructor(private readonly deps: Deps<typeof Places>) {}

  get entities(): Record<string, EntityPages> {
    return this.deps.entities;
  }

  pageTypes(): Option[] {
    return Object.entries(this.deps.pageTypes).map(([value, label]) => ({ value, label: __(label) }));
  }

  async containers(): Promise<Option[]> {
    const labels = new Map<string, string>();
    for (const handle of Object.keys(this.deps.pageTypes)) {
      for (const [name, label] of await this.containersOf(handle)) labels.set(name, label);
    }
    return [...labels].map(([value, label]) => ({ value, label }));
  }

  /** The labels, by name, of the containers that take widgets on a page type in any store view's theme. */
  async containersOf(pageType: string): Promise<Map<string, string>> {
    const nodes = (await this.themes()).flatMap((theme) =>
      flatten(mergerOf(theme).merge(['default', pageType]).roots),
    );
    const slots = nodes.filter(({ name }) => name.startsWith(SLOT_PREFIX));
    return new Map(
      slots.map(({ name, arguments: args }) => {
        const container = name.slice(SLOT_PREFIX.length);
        const label = args.find(({ attributes }) => attributes['name'] === 'label')?.text;
        return [container, label ? __(label) : container];
      }),
    );
  }

  private async themes(): Promise<string[]> {
    const stores = await this.deps.stores.list();
    const chosen = stores.map((store) => canonicalThemeId(configValue('design/theme/theme_id', store) ?? ''));
    const { themes } = currentContext().runtime.registry;
    return [...new Set(chosen.map((id) => (themes.some((theme) => theme.id === id) ? id : BASE_THEME)))];
  }
}
