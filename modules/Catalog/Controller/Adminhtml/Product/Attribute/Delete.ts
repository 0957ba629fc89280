import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { attributeById } from '../../../../Ui/Attribute/attributeRecord';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Catalog::attributes_attributes';
  static inject = { attributes: Attributes };
  declare protected readonly deps: Deps<typeof Delete>;

  protected override readonly idParam = 'attribute_id';

  protected async delete(id: number): Promise<void> {
    const { entityType, code, label } = await attributeById(id);
    await this.deps.attributes.delete(entityType, code);
    await noteChange({ entity: 'attribute', id, label: code, before: { code, label } });
  }
}
