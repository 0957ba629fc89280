import type { Product } from '#modules/Catalog/Api/product';
import { readDocuments } from '#modules/Catalog/Api/productDocuments';
import type { ReadHandler as Handler } from '#modules/Eav/Api/EntityHandlers';
import { DOWNLOADABLE } from '../Api/downloadable';

export default class ReadHandler implements Handler<Product> {
  async execute(products: readonly Product[]): Promise<void> {
    const documents = await readDocuments(
      DOWNLOADABLE,
      products.filter(({ typeId }) => typeId === DOWNLOADABLE),
    );
    for (const product of products) {
      const document = documents.get(product.id);
      if (document) product.extensionAttributes[DOWNLOADABLE] = document.data;
    }
  }
}
