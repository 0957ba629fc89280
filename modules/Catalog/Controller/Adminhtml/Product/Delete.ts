import { __ } from '#framework/i18n';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { deleteProducts } from '../../../Ui/Product/changeProducts';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Catalog::products';

  protected delete(id: number): Promise<void> {
    return deleteProducts([id]);
  }

  protected override successMessage(): string {
    return __('The product has been deleted.');
  }
}
