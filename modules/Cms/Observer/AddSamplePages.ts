import type { Deps } from '#framework/di';
import type { Observer } from '#framework/event';
import type { ContentInput } from '../Api/ContentRepository';
import { Pages, type CmsPage } from '../Api/Pages';

interface SamplePages {
  pages: readonly ContentInput<CmsPage>[];
}

/** Adds those of the pages whose identifier the shop lacks. */
export default class AddSamplePages implements Observer<SamplePages> {
  static inject = { pages: Pages };
  constructor(private readonly deps: Deps<typeof AddSamplePages>) {}

  async execute({ pages }: SamplePages): Promise<void> {
    const { items } = await this.deps.pages.getList({});
    for (const page of pages) {
      if (!items.some(({ identifier }) => identifier === page.identifier)) await this.deps.pages.save(page);
    }
  }
}
