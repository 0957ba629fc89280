import { flatOptions, optionLabel, type Option } from '../format';
import type { Row } from '../provider';
import BaseColumn, { type Column } from './column';

export interface SelectColumn extends Column {
  options: Option[];
  /** A tone for each value, which shows the cell as a badge. */
  badges?: Record<string, string>;
  getBadgeClass(row: Row): string;
}

export default BaseColumn.extend<SelectColumn>({
  defaults: { bodyTmpl: 'ui/grid/cells/select' },

  initialize() {
    this._super();
    this.options = flatOptions(this.options);
    return this;
  },

  format(value) {
    return [value]
      .flat()
      .map((entry) => optionLabel(this.options, entry))
      .join(', ');
  },

  getBadgeClass(row) {
    if (!this.badges || this.getLabel(row) === '') return '';
    const value = row[this.index];
    const tone = this.badges[String(value)] ?? this.badges[Number(value)] ?? 'neutral';
    return `badge badge-${tone}`;
  },
});
