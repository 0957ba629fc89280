import type { RowAction } from '#modules/Ui/Api/ActionsColumn';
import { follow } from '../follow';
import type { Row } from '../provider';
import BaseColumn, { type Column } from './column';

export interface ActionsColumn extends Column {
  getActions(row: Row): RowAction[];
  isPlainLink(action: RowAction): boolean;
  /** Where a click on the row leads. */
  getRowLink(row: Row): string | undefined;
  applyAction(action: RowAction): void;
}

export default BaseColumn.extend<ActionsColumn>({
  defaults: {
    gridRole: 'actions',
    headerTmpl: 'ui/grid/columns/actions',
    bodyTmpl: 'ui/grid/cells/actions',
    fieldClass: { 'data-grid-actions-cell': true },
    pinned: 'end',
    draggable: false,
    controlVisibility: false,
  },

  getActions(row) {
    return Object.values((row[this.index] ?? {}) as Record<string, RowAction>);
  },

  isPlainLink(action) {
    return !action.post && !action.confirm;
  },

  getRowLink(row) {
    return this.getActions(row).find((action) => this.isPlainLink(action) && !action.target)?.href;
  },

  applyAction(action) {
    follow(action);
  },
});
