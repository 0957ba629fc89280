import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { UiNode } from '#framework/ui-component';
import { ActionsColumn, type RowAction } from '../../../Api/ActionsColumn';
import type { UiInstance } from '../../../Api/Component';
import type { Row } from '../../../Api/DataProvider';

/** Gives an actions column with an `editUrlPath` its link, so that it needs no class. */
export default class EditLink extends ActionsColumn {
  override prepare({ config }: UiNode, { provider }: UiInstance): void {
    config['indexField'] ??= provider.primaryFieldName;
  }

  protected actions(row: Row, { config }: UiNode): Record<string, RowAction> {
    const { editUrlPath, editLabel = __('Edit'), idParam = 'id', indexField } = config;
    if (!editUrlPath) return {};
    const href = url(String(editUrlPath), { [String(idParam)]: String(row[String(indexField)]) });
    return { edit: { label: String(editLabel), href } };
  }
}
