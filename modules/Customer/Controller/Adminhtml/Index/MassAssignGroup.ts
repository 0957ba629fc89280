import { resolve } from '#framework/context';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { Customers } from '../../../Api/Customers';

export default class MassAssignGroup extends MassAction {
  static override resource = 'Cerise_Customer::manage';

  readonly listing = 'customer_listing';

  async apply(ids: string[], params: Record<string, string>): Promise<void> {
    for (const id of ids) await resolve(Customers).save({ id: Number(id), groupId: Number(params['group']) });
  }

  override summary(count: number): string {
    return __('Moved %1 customer(s).', count);
  }
}
