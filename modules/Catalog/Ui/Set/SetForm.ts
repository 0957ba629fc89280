import type { Deps } from '#framework/di';
import { metaNode, type Meta } from '#framework/ui-component';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { PRODUCT } from '../../Api/product';
import { productSet } from './productSet';

/** A new set is only named. It is arranged once it has the groups of the set that it is based on. */
export default class SetForm extends FormDataProvider {
  static override inject = { ...FormDataProvider.inject, attributes: Attributes };
  declare protected readonly deps: Deps<typeof SetForm>;

  protected async load(id: number): Promise<FormRecord> {
    const { name, groups } = await productSet(id);
    return { name, groups };
  }

  override async getMeta(): Promise<Meta> {
    if (this.recordId === undefined) return { arrangement: metaNode({ visible: false }) };
    const all = await this.deps.attributes.list(PRODUCT);
    const attributes = all.map(({ code, label, isSystem }) => ({ code, label, isSystem }));
    return {
      general: metaNode({}, { basedOn: metaNode({ visible: false }) }),
      arrangement: metaNode({}, { groups: metaNode({ attributes }) }),
    };
  }
}
