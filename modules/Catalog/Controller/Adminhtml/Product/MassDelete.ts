import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { deleteProducts } from '../../../Ui/Product/changeProducts';

export default class MassDelete extends MassAction {
  static override resource = 'Cerise_Catalog::products';
  readonly listing = 'product_listing';

  apply(ids: string[]): Promise<void> {
    return deleteProducts(ids.map(Number));
  }

  override summary(count: number): string {
    return __('Deleted %1 product(s).', count);
  }
}
