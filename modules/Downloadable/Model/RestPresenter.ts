import type { Product } from '#modules/Catalog/Api/product';
import { titleOf } from '#modules/Catalog/Api/productChoices';
import type { PayloadAdditions, ProductPresenter } from '#modules/Catalog/Api/ProductPresenter';
import { DOWNLOADABLE, downloadableOf, type Sample } from '../Api/downloadable';

function wireForm(item: Sample, index: number, prefix: 'link' | 'sample'): object {
  return {
    id: item.id,
    title: titleOf(item),
    sort_order: index + 1,
    [`${prefix}_type`]: item.upload ? 'file' : 'url',
    [`${prefix}_file`]: item.upload && `${item.upload.file}/${item.upload.name}`,
    [`${prefix}_url`]: item.url,
  };
}

export default class RestPresenter implements ProductPresenter {
  present(product: Product): PayloadAdditions {
    if (product.typeId !== DOWNLOADABLE) return {};
    const { isSoldSeparately, links, samples } = downloadableOf(product);
    return {
      customAttributes: { links_purchased_separately: String(Number(isSoldSeparately)) },
      extensionAttributes: {
        downloadable_product_links: links.map((link, index) => ({
          ...wireForm(link, index, 'link'),
          price: Number(link.price),
          number_of_downloads: link.maxDownloads,
        })),
        downloadable_product_samples: samples.map((sample, index) => wireForm(sample, index, 'sample')),
      },
    };
  }
}
