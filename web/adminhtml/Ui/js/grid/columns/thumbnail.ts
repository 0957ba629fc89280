import type { Row } from '../provider';
import BaseColumn, { type Column } from './column';

export interface ThumbnailColumn extends Column {
  altField?: string;
  getSrc(row: Row): string;
  getAlt(row: Row): string;
}

export default BaseColumn.extend<ThumbnailColumn>({
  defaults: { bodyTmpl: 'ui/grid/cells/thumbnail', fieldClass: { 'data-grid-thumbnail-cell': true } },

  getSrc(row) {
    return String(row[`${this.index}_src`] ?? row[this.index] ?? '');
  },

  getAlt(row) {
    return String(row[this.altField ?? `${this.index}_alt`] ?? '');
  },
});
