import alert from 'Cerise_Ui/js/modal/alert';
import type { Row } from '../provider';
import BaseColumn, { type Column } from './column';

export interface ThumbnailColumn extends Column {
  altField?: string;
  has_preview?: boolean;
  preview(row: Row): void;
  getSrc(row: Row): string;
  getAlt(row: Row): string;
}

export default BaseColumn.extend<ThumbnailColumn>({
  defaults: { bodyTmpl: 'ui/grid/cells/thumbnail', fieldClass: { 'data-grid-thumbnail-cell': true } },

  getSrc(row) {
    return String(row[`${this.index}_src`] ?? row[this.index] ?? '');
  },

  preview(row) {
    const src = String(row[`${this.index}_orig_src`] ?? this.getSrc(row));
    const alt = this.getAlt(row);
    alert({ title: alt || this.label, content: Object.assign(new Image(), { src, alt }) });
  },

  getAlt(row) {
    return String(row[this.altField ?? `${this.index}_alt`] ?? '');
  },
});
