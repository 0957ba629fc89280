import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { ActionsColumn, type RowAction } from '#modules/Ui/Api/ActionsColumn';
import type { Row } from '#modules/Ui/Api/DataProvider';

/** A page's current address follows its URL key, so it is not edited here. */
export default class RewriteActions extends ActionsColumn {
  protected actions({ id, origin }: Row): Record<string, RowAction> {
    if (origin === 'current') return {};
    return { edit: { label: __('Edit'), href: url('adminhtml/url_rewrite/edit', { id: Number(id) }) } };
  }
}
