import type { UiCollection } from 'uiComponent';
import type { DynamicRows, Row } from 'Cerise_Ui/js/dynamic-rows/dynamic-rows';
import Select, { type UiSelect } from 'Cerise_Ui/js/form/element/ui-select';

/** Adds the product that is chosen to the rows beside it. It has no value of its own. */
export interface ProductSearch extends UiSelect {
  rowsName: string;
  getRowList(): DynamicRows | undefined;
}

export default Select.extend<ProductSearch>({
  defaults: { searchOptions: true, multiple: false, pageLimit: 20, links: { value: '' } },

  getRowList() {
    return (this.containers[0] as UiCollection | undefined)?.getChild(this.rowsName) as
      | DynamicRows
      | undefined;
  },

  isSelected(value) {
    const list = this.getRowList();
    list?.places();
    return Boolean(list?.getRows().some((row) => String(row['id']) === String(value)));
  },

  pick(option) {
    if (!this.isSelected(option.value)) this.getRowList()?.addChild({ ...(option['row'] as Row) });
    this.closeList();
  },
});
