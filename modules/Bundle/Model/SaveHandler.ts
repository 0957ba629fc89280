import type { SavedProduct } from '#modules/Catalog/Api/product';
import { saveDocuments } from '#modules/Catalog/Api/productDocuments';
import type { SaveHandler as Handler } from '#modules/Eav/Api/EntityHandlers';
import { BUNDLE } from '../Api/bundle';
import { BUNDLE_DOCUMENT } from './document';

export default class SaveHandler implements Handler<SavedProduct> {
  execute(products: readonly SavedProduct[]): Promise<void> {
    return saveDocuments(
      BUNDLE_DOCUMENT,
      products.filter(({ typeId }) => typeId === BUNDLE),
    );
  }
}
