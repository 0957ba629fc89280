import { saveConfig } from '#framework/config';
import { db, withAdvisoryLock } from '#framework/db';
import type { Deps } from '#framework/di';
import { dispatch, type Observer } from '#framework/event';
import type { ServerStart } from '#framework/setup';
import { PAGES } from '../data/pages';
import DemoCatalog from '../Model/DemoCatalog';

/** `loading`, `loaded` or `declined`. The first start decides, and only an unfinished load is taken up again. */
const STATE = 'demo_shop/catalog/state';

export default class LoadOnFirstStart implements Observer<ServerStart> {
  static inject = { catalog: DemoCatalog };
  constructor(private readonly deps: Deps<typeof LoadOnFirstStart>) {}

  async execute({ progress }: ServerStart): Promise<void> {
    await withAdvisoryLock('demo_shop', async () => {
      const stored = await db().configValue.findFirst({ where: { path: STATE } });
      if (stored && stored.value !== 'loading') return;
      if (process.env['CERISE_DEMO'] === '0' || (!stored && (await this.hasProducts()))) {
        return saveConfig(STATE, 'declined');
      }
      progress('Loading the demo shop…');
      await saveConfig(STATE, 'loading');
      await this.deps.catalog.load();
      await dispatch('cms_sample_pages_offered', { pages: PAGES });
      await saveConfig(STATE, 'loaded');
    });
  }

  private async hasProducts(): Promise<boolean> {
    return (await db().catalogProduct.findFirst({ select: { id: true } })) !== null;
  }
}
