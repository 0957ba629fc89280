import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { ActionsColumn, type RowAction } from '#modules/Ui/Api/ActionsColumn';
import type { Row } from '#modules/Ui/Api/DataProvider';

export default class TermActions extends ActionsColumn {
  protected actions({ query_text: term }: Row): Record<string, RowAction> {
    return {
      synonyms: { label: __('Add synonyms'), href: url('search/synonyms/new', { _query: { term } }) },
    };
  }
}
