import type { Product } from '#modules/Catalog/Api/product';
import { attachDocuments } from '#modules/Catalog/Api/productDocuments';
import type { ReadHandler as Handler } from '#modules/Eav/Api/EntityHandlers';
import { DOWNLOADABLE } from '../Api/downloadable';

export default class ReadHandler implements Handler<Product> {
  execute(products: readonly Product[]): Promise<void> {
    return attachDocuments(
      DOWNLOADABLE,
      products.filter(({ typeId }) => typeId === DOWNLOADABLE),
    );
  }
}
