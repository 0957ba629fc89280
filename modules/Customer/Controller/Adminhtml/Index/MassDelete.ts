import { resolve } from '#framework/context';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { Customers } from '../../../Api/Customers';

export default class MassDelete extends MassAction {
  static override resource = 'Cerise_Customer::delete';

  readonly listing = 'customer_listing';

  async apply(ids: string[]): Promise<void> {
    for (const id of ids) await resolve(Customers).delete(Number(id));
  }

  override summary(count: number): string {
    return __('Deleted %1 customer(s).', count);
  }
}
