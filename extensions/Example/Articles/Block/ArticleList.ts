import { argument, type Deps } from 'cerise-commerce/framework/di';
import { Block } from 'cerise-commerce/framework/layout';
import { Attributes } from 'cerise-commerce/modules/Eav/Api/Attributes';
import Articles, { ARTICLE } from '../Model/Articles';

interface Teaser {
  id: number;
  name: string;
  summary: string;
  topic: string;
}

export default class ArticleList extends Block {
  static inject = { articles: Articles, attributes: Attributes, limit: argument(20) };
  static template = 'Example_Articles::list';
  declare protected readonly deps: Deps<typeof ArticleList>;

  async load(): Promise<{ teasers: Teaser[] }> {
    const topic = await this.deps.attributes.get(ARTICLE, 'topic');
    const articles = await this.deps.articles.latest(this.deps.limit);
    const teasers = articles.map(async ({ id, attributes }) => ({
      id,
      name: String(attributes['name']),
      summary: String(attributes['summary'] ?? ''),
      topic: await this.deps.attributes.text(topic, attributes['topic']),
    }));
    return { teasers: await Promise.all(teasers) };
  }
}
