import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { saveGroup } from '../../../../Model/groups';
import RootCategories from '../../../../Model/RootCategories';
import { LEVEL_FIELDS, wholeNumber } from '../../../../Ui/levelFields';

const GROUP = LEVEL_FIELDS.extend({ websiteId: wholeNumber, rootCategoryId: wholeNumber });

export default class Save extends SaveController {
  static resource = 'Cerise_Backend::store';
  static inject = { rootCategories: RootCategories };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'store_group_form';
  protected override readonly listPath = 'adminhtml/system_store';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const group = parseFields(GROUP, data);
    const roots = await this.deps.rootCategories.toOptionArray();
    if (!roots.some(({ value }) => Number(value) === group.rootCategoryId)) {
      throw new FieldError('rootCategoryId', 'Choose one of the root categories.');
    }
    return saveGroup(id, group);
  }
}
