import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { Pages } from '../../../Api/Pages';
import { PAGE_FIELDS } from '../../../Ui/submitted';

export default class Save extends SaveController {
  static override resource = 'Cerise_Cms::save';
  static inject = { pages: Pages };
  declare protected readonly deps: Deps<typeof Save>;
  protected readonly form = 'cms_page_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const before = id === undefined ? undefined : await this.deps.pages.get(id);
    const after = await this.deps.pages.save({ ...parseFields(PAGE_FIELDS, data), id });
    await noteChange({ entity: 'page', id: after.id, label: after.title, before, after });
    return after.id;
  }
}
