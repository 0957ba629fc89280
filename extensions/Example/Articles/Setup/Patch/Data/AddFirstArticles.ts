import type { Deps } from 'cerise-commerce/framework/di';
import type { DataPatch } from 'cerise-commerce/framework/setup';
import Articles from '../../../Model/Articles';
import AddArticleEntity from './AddArticleEntity';

export default class AddFirstArticles implements DataPatch {
  static dependencies = [AddArticleEntity];
  static inject = { articles: Articles };
  constructor(private readonly deps: Deps<typeof AddFirstArticles>) {}

  async apply(): Promise<void> {
    await this.deps.articles.create({
      name: 'How to wash wool',
      summary: 'Seldom, in cool water, and never on a hanger. Dry it flat on a towel.',
      topic: 'care',
    });
    await this.deps.articles.create({
      name: 'Why linen creases',
      summary: 'Flax fibres bend but do not spring back. They also soften with every wash.',
      topic: 'materials',
    });
  }
}
