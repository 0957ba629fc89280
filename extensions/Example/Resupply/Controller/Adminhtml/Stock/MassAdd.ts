import type { Deps } from 'cerise-commerce/framework/di';
import { MassAction } from 'cerise-commerce/modules/Ui/Api/MassAction';
import Resupply from '../../../Model/Resupply';

export default class MassAdd extends MassAction {
  static resource = 'Example_Resupply::resupply';
  static inject = { resupply: Resupply };
  declare protected readonly deps: Deps<typeof MassAdd>;
  readonly listing = 'example_resupply_listing';

  apply(ids: string[], { qty }: Record<string, string>): Promise<void> {
    return this.deps.resupply.execute(ids.map(Number), Number(qty));
  }
}
