import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { Blocks } from '../../../Api/Blocks';
import { BLOCK_FIELDS } from '../../../Ui/submitted';

export default class Save extends SaveController {
  static override resource = 'Cerise_Cms::block';
  static inject = { blocks: Blocks };
  declare protected readonly deps: Deps<typeof Save>;
  protected readonly form = 'cms_block_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const before = id === undefined ? undefined : await this.deps.blocks.get(id);
    const after = await this.deps.blocks.save({ ...parseFields(BLOCK_FIELDS, data), id });
    await noteChange({ entity: 'block', id: after.id, label: after.title, before, after });
    return after.id;
  }
}
