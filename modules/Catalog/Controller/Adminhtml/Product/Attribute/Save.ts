import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { SUBMITTED } from '../../../../Ui/Attribute/attributeRecord';
import AttributeSaver from '../../../../Ui/Attribute/AttributeSaver';

export default class Save extends SaveController {
  static override resource = 'Cerise_Catalog::attributes_attributes';
  static inject = { saver: AttributeSaver };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'product_attribute_form';

  protected save(data: FormRecord, id: number | undefined): Promise<number> {
    return this.deps.saver.save(parseFields(SUBMITTED, data), id);
  }

  protected override successMessage(): string {
    return __('The attribute has been saved.');
  }
}
