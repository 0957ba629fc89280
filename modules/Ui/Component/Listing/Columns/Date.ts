import type { UiNode } from '#framework/ui-component';
import Column from './Column';

/** Magento's way to declare a date column. `<dataType>date</dataType>` does the same. */
export default class DateColumn extends Column {
  override prepare(node: UiNode): void {
    node.config['dataType'] = 'date';
    super.prepare(node);
  }
}
