import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { ActionsColumn, type RowAction } from '#modules/Ui/Api/ActionsColumn';
import type { Row } from '#modules/Ui/Api/DataProvider';

export default class StoreActions extends ActionsColumn {
  protected actions(row: Row): Record<string, RowAction> {
    const labels = { store: __('Edit store view'), group: __('Edit store'), website: __('Edit website') };
    const present = Object.entries(labels).filter(([level]) => row[`${level}_id`]);
    return Object.fromEntries(
      present.map(([level, label]) => {
        const href = url(`adminhtml/system_${level}/edit`, { id: Number(row[`${level}_id`]) });
        return [level, { label, href }];
      }),
    );
  }
}
