import type { Deps } from '#framework/di';
import { metaNode, type Meta } from '#framework/ui-component';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { Stores } from '#modules/Store/Api/Stores';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { field } from '../../Api/formMeta';
import { PRODUCT } from '../../Api/product';
import { attributeById, toRecord } from './attributeRecord';

export default class AttributeForm extends FormDataProvider {
  static override inject = { ...FormDataProvider.inject, sets: AttributeSets, stores: Stores };
  declare protected readonly deps: Deps<typeof AttributeForm>;

  protected async load(id: number): Promise<FormRecord> {
    const attribute = await attributeById(id);
    const sets = (await this.deps.sets.list(PRODUCT)).filter(({ groups }) =>
      groups.some(({ attributeCodes }) => attributeCodes.includes(attribute.code)),
    );
    return { ...toRecord(attribute), setIds: sets.map((set) => set.id) };
  }

  protected override async defaults(): Promise<FormRecord> {
    const { id } = await this.deps.sets.getDefault(PRODUCT);
    return {
      input: 'text',
      scope: 'global',
      isVisibleOnFront: true,
      searchWeight: 1,
      position: 10,
      setIds: [id],
    };
  }

  override async getMeta(): Promise<Meta> {
    const stored = this.recordId === undefined ? undefined : await attributeById(this.recordId);
    const locked = metaNode({ disabled: stored?.isSystem ?? false });
    const stores = await this.deps.stores.list();
    const labels = (config: object): Meta =>
      Object.fromEntries(
        stores.map(({ id, name }) => [
          `store_${id}`,
          field('input', { label: name, dataScope: `storeLabels.store_${id}`, sortOrder: 50, ...config }),
        ]),
      );
    const record = metaNode({}, stores.length > 1 ? labels({}) : {});
    return {
      base_fieldset: metaNode(
        {},
        {
          code: metaNode(stored ? { disabled: true, notice: '' } : {}),
          input: metaNode({
            disabled: stored?.isSystem ?? false,
            isPrice: stored?.code === 'price',
            hasSourceModel: Boolean(stored?.sourceModel),
          }),
          isRequired: locked,
          isUnique: locked,
        },
      ),
      attribute_options: metaNode({}, { options: metaNode({}, { record }) }),
      usage: metaNode({}, { setIds: locked, applyTo: locked }),
      labels: metaNode({}, labels({ half: true })),
    };
  }
}
