import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { ActionsColumn, type RowAction } from '#modules/Ui/Api/ActionsColumn';
import type { Row } from '#modules/Ui/Api/DataProvider';

export default class SynonymActions extends ActionsColumn {
  protected actions({ id }: Row): Record<string, RowAction> {
    return { edit: { label: __('Edit'), href: url('search/synonyms/edit', { id: Number(id) }) } };
  }
}
