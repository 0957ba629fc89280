import type { SavedProduct } from '#modules/Catalog/Api/product';
import { saveDocuments } from '#modules/Catalog/Api/productDocuments';
import type { SaveHandler as Handler } from '#modules/Eav/Api/EntityHandlers';
import { GROUPED } from '../Api/grouped';
import { GROUP_DOCUMENT } from './document';

export default class SaveHandler implements Handler<SavedProduct> {
  execute(products: readonly SavedProduct[]): Promise<void> {
    return saveDocuments(
      GROUP_DOCUMENT,
      products.filter(({ typeId }) => typeId === GROUPED),
    );
  }
}
