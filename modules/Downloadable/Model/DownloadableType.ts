import { __ } from '#framework/i18n';
import type { BuyRequest, CartLine } from '#modules/Catalog/Api/CartLines';
import type { Price, PriceOf, PriceRange } from '#modules/Catalog/Api/price';
import { chosenAmong, priceFrom, titleOf } from '#modules/Catalog/Api/productChoices';
import { ProductType, type Offer } from '#modules/Catalog/Api/ProductType';
import { Decimal, sum } from '#modules/Directory/Api/money';
import { downloadableOf, type DownloadLink } from '../Api/downloadable';

function withLinks(base: Price, links: readonly DownloadLink[]): Price {
  return priceFrom((kind) => sum([base[kind], ...links.map(({ price }) => price)]));
}

export default class DownloadableType extends ProductType {
  readonly label = 'Downloadable Product';
  override readonly isVirtual = true;

  override isSaleable(offer: Offer): boolean {
    return super.isSaleable(offer) && downloadableOf(offer.product).links.length > 0;
  }

  override requiresChoice({ product }: Offer): boolean {
    return downloadableOf(product).isSoldSeparately;
  }

  override priceRange(offer: Offer, priceOf: PriceOf): PriceRange {
    const { isSoldSeparately, links } = downloadableOf(offer.product);
    if (!isSoldSeparately) return super.priceRange(offer, priceOf);
    const base = priceOf(offer.product);
    const cheapest = links.toSorted((a, b) => new Decimal(a.price).comparedTo(b.price)).slice(0, 1);
    return { min: withLinks(base, cheapest), max: withLinks(base, links) };
  }

  override prepare(offer: Offer, request: BuyRequest, priceOf: PriceOf): CartLine[] {
    const { isSoldSeparately, links } = downloadableOf(offer.product);
    const lines = super.prepare(offer, request, priceOf);
    if (!isSoldSeparately) return lines;

    const label = __('Downloads');
    const question = { field: 'links', title: label, isRequired: true, isMultiple: true };
    const chosen = chosenAmong(links, request.options?.['links'], question);
    const price = withLinks(priceOf(offer.product, request.qty), chosen);
    return lines.map((line) => ({
      ...line,
      price: price.final,
      regularPrice: price.regular,
      options: { links: chosen.map(({ id }) => id) },
      displayOptions: [{ label, value: chosen.map(titleOf).join(', ') }],
    }));
  }
}
