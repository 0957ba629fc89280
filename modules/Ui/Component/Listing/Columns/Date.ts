import type { UiNode } from '#framework/ui-component';
import type { UiInstance } from '../../../Api/Component';
import Column from './Column';

/** Magento's way to declare a date column. `<dataType>date</dataType>` does the same. */
export default class DateColumn extends Column {
  override prepare(node: UiNode, ui: UiInstance): void {
    node.config['dataType'] = 'date';
    super.prepare(node, ui);
  }
}
