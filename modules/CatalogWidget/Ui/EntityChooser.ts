import { Injectable } from '#framework/di';
import type { UiConfig } from '#framework/ui-component';
import type { Chooser, ChooserData } from '#modules/Widget/Api/Chooser';
import { idsIn } from '../Model/idPath';

/** One choice is stored as `<entity>/<id>`. With `multiple` in the data, ids are joined by commas. */
export default abstract class EntityChooser extends Injectable implements Chooser {
  protected abstract readonly entity: string;

  protected abstract options(chosen: readonly number[]): Promise<UiConfig>;

  async field(value: string, { multiple = false }: ChooserData): Promise<UiConfig> {
    return { formElement: 'searchableSelect', multiple, ...(await this.options(idsIn(value))) };
  }

  toForm(value: string, { multiple }: ChooserData): unknown {
    return multiple ? idsIn(value) : (idsIn(value)[0] ?? '');
  }

  fromForm(submitted: unknown, { multiple }: ChooserData): string {
    const ids = idsIn(submitted);
    return multiple || ids.length === 0 ? ids.join() : `${this.entity}/${ids[0]}`;
  }
}
