import type { Product } from '#modules/Catalog/Api/product';
import { attachDocuments } from '#modules/Catalog/Api/productDocuments';
import type { ReadHandler as Handler } from '#modules/Eav/Api/EntityHandlers';
import { CUSTOM_OPTIONS } from '../Api/customOptions';
import { takesOptions } from './document';

export default class ReadHandler implements Handler<Product> {
  execute(products: readonly Product[]): Promise<void> {
    return attachDocuments(
      CUSTOM_OPTIONS,
      products.filter(({ typeId }) => takesOptions(typeId)),
    );
  }
}
