import { resolve } from '#framework/context';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { Customers } from '../../../Api/Customers';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Customer::delete';

  protected delete(id: number): Promise<void> {
    return resolve(Customers).delete(id);
  }
}
