import { metaNode, type Meta } from '#framework/ui-component';
import { FormDataProvider } from '#modules/UiForm/Api/FormDataProvider';

/** The form of a website, a store or a store view. */
export abstract class LevelForm extends FormDataProvider {
  /** The field that names the parent, which is chosen once. */
  protected readonly parentField?: string;

  /** A default stops being one only when another takes its place. */
  override async getMeta(): Promise<Meta> {
    if (this.recordId === undefined) return {};
    const { isDefault } = await this.getRecord(this.recordId);
    const fields: Meta = { isDefault: metaNode({ disabled: isDefault }) };
    if (this.parentField) fields[this.parentField] = metaNode({ disabled: true });
    return { general: metaNode({}, fields) };
  }
}
