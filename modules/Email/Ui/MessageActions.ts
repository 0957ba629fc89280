import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { ActionsColumn, type RowAction } from '#modules/Ui/Api/ActionsColumn';
import type { Row } from '#modules/Ui/Api/DataProvider';

export default class MessageActions extends ActionsColumn {
  protected actions({ id }: Row): Record<string, RowAction> {
    return { view: { label: __('View'), href: url('email/message/view', { id: Number(id) }) } };
  }
}
