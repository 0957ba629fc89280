import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { Block } from '#framework/layout';
import { currentProduct } from '#modules/Catalog/Api/currentPage';
import { PriceDisplay } from '#modules/Catalog/Api/PriceDisplay';
import { surchargeNote, titleOf, type Question } from '#modules/Catalog/Api/productChoices';
import { downloadableOf } from '../../../Api/downloadable';

interface LinksData {
  isSoldSeparately: boolean;
  links: Question['choices'];
  samples: { title: string; url: string }[];
}

export default class Links extends Block {
  static template = 'Cerise_Downloadable::catalog/product/links';
  static inject = { display: PriceDisplay };
  declare protected readonly deps: Deps<typeof Links>;

  async load(): Promise<LinksData> {
    const { product } = currentProduct.get();
    const { isSoldSeparately, links, samples } = downloadableOf(product);
    const prices = await this.deps.display.formatter([product.id]);
    return {
      isSoldSeparately,
      links: links.map((link) => ({
        id: link.id,
        label: titleOf(link),
        note: surchargeNote(link.price, (amount) => prices.format(product.id, amount)),
        isChosen: links.length === 1,
      })),
      samples: samples.map((sample) => ({
        title: titleOf(sample),
        url: url('downloadable/download/sample', { product: product.id, sample_id: sample.id }),
      })),
    };
  }
}
