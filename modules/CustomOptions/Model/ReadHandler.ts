import type { Product } from '#modules/Catalog/Api/product';
import { readDocuments } from '#modules/Catalog/Api/productDocuments';
import type { ReadHandler as Handler } from '#modules/Eav/Api/EntityHandlers';
import { CUSTOM_OPTIONS } from '../Api/customOptions';
import { takesOptions } from './document';

export default class ReadHandler implements Handler<Product> {
  async execute(products: readonly Product[]): Promise<void> {
    const documents = await readDocuments(
      CUSTOM_OPTIONS,
      products.filter(({ typeId }) => takesOptions(typeId)),
    );
    for (const product of products) {
      const document = documents.get(product.id);
      if (document) product.extensionAttributes[CUSTOM_OPTIONS] = document.data;
    }
  }
}
