import { pool, type Deps } from '#framework/di';
import { Block } from '#framework/layout';
import type { MenuItem, MenuSource } from '../../Api/MenuSource';

export default class Topmenu extends Block {
  static template = 'Cerise_Theme::html/topmenu';
  static inject = { sources: pool<MenuSource>() };
  declare protected readonly deps: Deps<typeof Topmenu>;

  async load(): Promise<{ items: MenuItem[] }> {
    const sources = Object.values(this.deps.sources).filter(Boolean);
    return { items: (await Promise.all(sources.map((source) => source.items()))).flat() };
  }
}
