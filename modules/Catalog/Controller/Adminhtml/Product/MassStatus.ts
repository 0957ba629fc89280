import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { changeProducts } from '../../../Ui/Product/changeProducts';

export default class MassStatus extends MassAction {
  static override resource = 'Cerise_Catalog::products';
  readonly listing = 'product_listing';

  apply(ids: string[], { status = '' }: Record<string, string>): Promise<void> {
    return changeProducts(ids.map(Number), { attributes: { status } });
  }

  override summary(count: number): string {
    return __('Updated %1 product(s).', count);
  }
}
