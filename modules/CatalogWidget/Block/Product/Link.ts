import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { ProductListing } from '#modules/Catalog/Api/ProductListing';
import { LinkWidget, type LinkTarget } from '#modules/Widget/Api/LinkWidget';
import { idsIn } from '../../Model/idPath';

export default class Link extends LinkWidget {
  static inject = { listing: ProductListing };
  declare protected readonly deps: Deps<typeof Link>;

  protected async target(): Promise<LinkTarget | undefined> {
    const [card] = await this.deps.listing.cards(idsIn(this.arguments['id_path']).slice(0, 1));
    return card && { label: card.name, url: url(card.urlPath) };
  }
}
