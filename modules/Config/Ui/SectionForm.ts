import { configValue, loadConfig } from '#framework/config';
import type { Meta } from '#framework/ui-component';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { openSection, scopeOf } from '../Model/sections';
import { everyElement, structure } from '../Model/structure';
import { nameOf, toFormValue } from './formValues';
import { sectionMeta } from './sectionMeta';

/** One section of `system.xml`, in the scope that the request names. */
export default class SectionForm extends FormDataProvider<string> {
  protected override parseId(text: string): string {
    return text;
  }

  override async getMeta(): Promise<Meta> {
    const scope = await scopeOf(this.params);
    const section = this.recordId && (await openSection(this.recordId, scope));
    return section ? sectionMeta(section, scope) : {};
  }

  protected async load(id: string): Promise<FormRecord> {
    // A save may have waited for another, so the request's view of the values can be old.
    await loadConfig();
    const scope = await scopeOf(this.params);
    const section = await openSection(id, scope);
    const keys = everyElement(section?.children ?? []).flatMap(({ key, depends }) => [
      key,
      ...depends.map((on) => on.key),
    ]);
    const fields = keys.flatMap((key) => structure().fieldsByKey.get(key) ?? []);
    return Object.fromEntries(
      fields.map((field) => [
        nameOf(field.key),
        toFormValue(field, configValue(field.path, scope.store) ?? ''),
      ]),
    );
  }
}
