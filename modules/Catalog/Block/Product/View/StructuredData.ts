import type { Deps } from '#framework/di';
import { Block, type Page } from '#framework/layout';
import { currencyDigits } from '#modules/Directory/Api/money';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';
import { withOrigin } from '#modules/Theme/Api/head';
import { currentOffer, currentProduct } from '../../../Api/currentPage';
import { PriceDisplay } from '../../../Api/PriceDisplay';

/** Describes the product to search engines, as JSON-LD and as Open Graph price tags. */
export default class StructuredData extends Block {
  static template = 'Cerise_Catalog::product/view/structured-data';
  static inject = { display: PriceDisplay };
  declare protected readonly deps: Deps<typeof StructuredData>;
  private page?: Page;

  prepare(page: Page): void {
    this.page = page;
  }

  async load(): Promise<{ data: object }> {
    const { product, price, pictures, isSaleable } = currentOffer.get();
    const { currency, convert } = await this.deps.display.formatter([product.id]);
    const plain = (amount: string): string => convert(product.id, amount).toFixed(currencyDigits(currency));
    const lowPrice = plain(price.min.final);
    const highPrice = plain(price.max.final);
    this.page?.setMeta('product:price:amount', lowPrice);
    this.page?.setMeta('product:price:currency', currency);

    const amounts =
      lowPrice === highPrice
        ? { '@type': 'Offer', price: lowPrice }
        : { '@type': 'AggregateOffer', lowPrice, highPrice };
    const data = {
      '@type': 'Product',
      name: currentProduct.get().product.name,
      sku: product.sku,
      description: this.page?.metas.get('description')?.['content'],
      image: pictures.map(({ file }) => withOrigin(pictureUrl(file))),
      offers: {
        ...amounts,
        priceCurrency: currency,
        availability: `https://schema.org/${isSaleable ? 'InStock' : 'OutOfStock'}`,
        url: this.page?.metas.get('og:url')?.['content'],
      },
    };
    return { data };
  }
}
