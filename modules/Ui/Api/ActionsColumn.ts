import type { UiNode } from '#framework/ui-component';
import { allowedOnly } from '../Model/permissions';
import { Component } from './Component';
import type { ListingData, ProviderData, Row } from './DataProvider';

/** @api */
export interface RowAction {
  label: string;
  href: string;
  /** Sends a POST, with the form key. Anything that changes data must. */
  post?: boolean;
  confirm?: { title?: string; message: string };
  target?: '_blank';
  aclResource?: string;
}

/** The class of an `<actionsColumn>`. A click on the row follows the first plain link. @api */
export abstract class ActionsColumn extends Component {
  protected abstract actions(row: Row, column: UiNode): Record<string, RowAction>;

  override async prepareDataSource(data: ProviderData, column: UiNode): Promise<void> {
    for (const row of (data as ListingData).items) {
      const named = Object.entries(this.actions(row, column)).map(([name, action]) => ({ name, ...action }));
      const allowed: Record<string, RowAction> = {};
      for (const { name, aclResource: _resource, ...action } of await allowedOnly(named)) {
        allowed[name] = action;
      }
      row[column.name] = { ...(row[column.name] as object), ...allowed };
    }
  }
}
