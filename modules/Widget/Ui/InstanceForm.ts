import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { metaNode, type Meta } from '#framework/ui-component';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { ALL_STORES } from '../Api/storeViews';
import { getInstance } from '../Model/instances';
import Places from '../Model/Places';
import { widgetMeta, widgetRecord } from './widgetFields';

export function entityPrefix(pageType: string): string {
  return `${pageType}_id_`;
}

function entityIds(handles: readonly string[], pageType: string): number[] {
  const prefix = entityPrefix(pageType);
  const own = handles.filter((handle) => handle.startsWith(prefix));
  return own.map((handle) => Number(handle.slice(prefix.length)));
}

export default class InstanceForm extends FormDataProvider {
  static override inject = { ...FormDataProvider.inject, places: Places };
  declare protected readonly deps: Deps<typeof InstanceForm>;

  protected async load(id: number): Promise<FormRecord> {
    const instance = await getInstance(id);
    const { handles, ...fields } = instance;
    const types = Object.keys(this.deps.places.entities);
    const isOfEntity = (handle: string): boolean =>
      types.some((type) => handle.startsWith(entityPrefix(type)));

    return {
      ...fields,
      ...(await widgetRecord(instance)),
      pageTypes: handles.filter((handle) => !isOfEntity(handle)),
      entities: Object.fromEntries(types.map((type) => [type, entityIds(handles, type)])),
    };
  }

  protected override async defaults(): Promise<FormRecord> {
    const placement = { storeIds: [ALL_STORES], container: 'content.top', sortOrder: 0 };
    return { isActive: true, ...placement, ...(await widgetRecord(undefined)) };
  }

  override async getMeta(): Promise<Meta> {
    const { places } = this.deps;
    const instance = this.recordId === undefined ? undefined : await getInstance(this.recordId);

    const fields: Meta = { pageTypes: metaNode({ options: places.pageTypes() }) };
    for (const [type, { label, chooser }] of Object.entries(places.entities)) {
      const config = await chooser.field(entityIds(instance?.handles ?? [], type).join(), { multiple: true });
      const place = { componentType: 'field', dataScope: `entities.${type}`, sortOrder: 20 };
      fields[type] = metaNode({ ...place, label: __(label), ...config });
    }
    return { ...(await widgetMeta(instance)), placement: metaNode({}, fields) };
  }
}
