import type { Product } from '#modules/Catalog/Api/product';
import { readDocuments, withParts } from '#modules/Catalog/Api/productDocuments';
import type { ReadHandler as Handler } from '#modules/Eav/Api/EntityHandlers';
import { BUNDLE, type Bundle } from '../Api/bundle';
import type { StoredBundle } from './document';

export default class ReadHandler implements Handler<Product> {
  async execute(products: readonly Product[]): Promise<void> {
    const bundles = products.filter(({ typeId }) => typeId === BUNDLE);
    const documents = await readDocuments<StoredBundle>(BUNDLE, bundles);
    for (const bundle of bundles) {
      const document = documents.get(bundle.id);
      if (!document) continue;
      const options = document.data.options.map((option) => ({
        ...option,
        selections: withParts(option.selections, document),
      }));
      bundle.extensionAttributes[BUNDLE] = { ...document.data, options } satisfies Bundle;
    }
  }
}
