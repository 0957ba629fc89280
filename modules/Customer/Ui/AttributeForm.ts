import { NotFoundError } from '#framework/error';
import { metaNode, type Meta } from '#framework/ui-component';
import { hasOptions, type Attribute } from '#modules/Eav/Api/attribute';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { customerAttributes } from '../Model/shopperAttributes';

export async function attributeById(id: number): Promise<Attribute> {
  const attribute = (await customerAttributes()).find((candidate) => candidate.id === id);
  if (!attribute) throw new NotFoundError('This record no longer exists.');
  return attribute;
}

export default class AttributeForm extends FormDataProvider {
  protected load(id: number): Promise<Attribute> {
    return attributeById(id);
  }

  protected override defaults(): FormRecord {
    return { input: 'text', position: 0, isVisibleOnFront: true };
  }

  override async getMeta(): Promise<Meta> {
    if (this.recordId === undefined) return {};
    const attribute = await attributeById(this.recordId);
    const fixed = { code: metaNode({ disabled: true }), input: metaNode({ disabled: true }) };
    return {
      general: metaNode({}, fixed),
      choices: metaNode({ visible: hasOptions(attribute) && !attribute.sourceModel }),
    };
  }
}
