import type { Product } from '#modules/Catalog/Api/product';
import { readDocuments, withParts } from '#modules/Catalog/Api/productDocuments';
import type { ReadHandler as Handler } from '#modules/Eav/Api/EntityHandlers';
import { GROUPED, type Grouped } from '../Api/grouped';
import type { StoredGroup } from './document';

export default class ReadHandler implements Handler<Product> {
  async execute(products: readonly Product[]): Promise<void> {
    const groups = products.filter(({ typeId }) => typeId === GROUPED);
    const documents = await readDocuments<StoredGroup>(GROUPED, groups);
    for (const group of groups) {
      const document = documents.get(group.id);
      if (!document) continue;
      group.extensionAttributes[GROUPED] = {
        items: withParts(document.data.items, document),
      } satisfies Grouped;
    }
  }
}
