import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { Categories } from '#modules/Catalog/Api/Categories';
import { LinkWidget, type LinkTarget } from '#modules/Widget/Api/LinkWidget';
import { idsIn } from '../../Model/idPath';

export default class Link extends LinkWidget {
  static inject = { categories: Categories };
  declare protected readonly deps: Deps<typeof Link>;

  protected async target(): Promise<LinkTarget | undefined> {
    const [id = 0] = idsIn(this.arguments['id_path']);
    const node = (await this.deps.categories.breadcrumbs(id)).at(-1);
    return node && { label: node.name, url: url(node.urlPath) };
  }
}
