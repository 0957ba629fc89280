import url from 'mage/url';
import type { DynamicRows, Row } from 'Cerise_Ui/js/dynamic-rows/dynamic-rows';
import type { RowRecord } from 'Cerise_Ui/js/dynamic-rows/record';
import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';

/** Shows the product of a row, with a link to its own form. */
export interface ProductCell extends Field {
  getRow(): Row;
  getUrl(): string | false;
  getRecord(): RowRecord;
  getList(): DynamicRows & { movesToTop?: boolean };
  canMoveToTop(): boolean;
  moveToTop(): void;
}

export default Abstract.extend<ProductCell>({
  defaults: { elementTmpl: 'Cerise_Catalog/form/product-cell' },

  getRow() {
    return (this.source?.get(this.dataScope.replace(/\.[^.]+$/, '')) ?? {}) as Row;
  },

  getUrl() {
    const { id } = this.getRow();
    return Boolean(id) && url.build(`catalog/product/edit/id/${Number(id)}`);
  },

  getRecord() {
    return this.containers[0] as RowRecord;
  },

  getList() {
    return this.getRecord()?.containers[0] as DynamicRows;
  },

  canMoveToTop() {
    return Boolean(this.getList()?.movesToTop) && this.getRecord().recordId > 0;
  },

  moveToTop() {
    this.getList().moveRow(this.getRecord().recordId, 0);
  },
});
