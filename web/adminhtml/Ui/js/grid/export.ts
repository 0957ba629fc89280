import type { Observable } from 'knockout';
import $t from 'mage/translate';
import type { Multiselect } from './columns/multiselect';
import { formatNumber } from './format';
import { submit } from './http';
import type { Listing } from './listing';
import Part, { type GridPart } from './part';

interface Format {
  label: string;
  url: string;
}

/** Exports the visible columns of the selected rows, or of every matching row when none is selected. */
export interface Export extends GridPart {
  options: Format[];
  selectProvider?: string;
  selections: Observable<Multiselect | undefined>;
  table: Observable<Listing | undefined>;
  getHeaderMessage(): string;
  applyOption(format: Format): void;
}

export default Part.extend<Export>({
  defaults: { template: 'ui/grid/controls/export' },

  initObservable() {
    this._super();
    this.selections = this.findPart('selections', this.selectProvider);
    this.table = this.findPart('table');
    return this;
  },

  getHeaderMessage() {
    const selected = this.selections()?.totalSelected();
    if (selected) return $t('Selected rows: %1', formatNumber(selected));
    return $t('All matching rows: %1', formatNumber(this.source.totalRecords()));
  },

  applyOption({ url }) {
    const selections = this.selections();
    const rows = selections?.totalSelected()
      ? selections.toRequest()
      : { ...this.source.query(), excluded: 'false' };
    const columns = this.table()?.visibleColumns() ?? [];
    submit(url, { ...rows, columns: columns.map(({ index }) => index) });
  },
});
