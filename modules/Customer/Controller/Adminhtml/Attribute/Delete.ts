import { resolve } from '#framework/context';
import { noteChange } from '#modules/Backend/Api/changes';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { CUSTOMER } from '../../../Api/Customers';
import { attributeById } from '../../../Ui/AttributeForm';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Customer::attributes';

  protected async delete(id: number): Promise<void> {
    const before = await attributeById(id);
    await resolve(Attributes).delete(CUSTOMER, before.code);
    await noteChange({ entity: 'customer attribute', id, label: before.code, before });
  }
}
