import type { Deps } from 'cerise-commerce/framework/di';
import { UserError } from 'cerise-commerce/framework/error';
import { __ } from 'cerise-commerce/framework/i18n';
import type { FormRecord } from 'cerise-commerce/modules/UiForm/Api/FormDataProvider';
import { SaveController } from 'cerise-commerce/modules/UiForm/Api/SaveController';
import Resupply from '../../../Model/Resupply';

export default class Save extends SaveController {
  static resource = 'Example_Resupply::resupply';
  static inject = { resupply: Resupply };
  declare protected readonly deps: Deps<typeof Save>;
  protected readonly form = 'example_resupply_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    if (id === undefined) throw new UserError('Choose a product from the list first.');
    await this.deps.resupply.execute([id], Number(data['delivered']));
    return id;
  }

  protected override successMessage(): string {
    return __('The delivery has been booked.');
  }
}
