import Rows, { type DynamicRows, type Row } from './dynamic-rows';

/** Rows that are chosen in an `insertListing`, which puts them at `dataProvider` in the form's data. @api */
export interface RowsFromGrid extends DynamicRows {
  dataProvider: string;
  /** The listing's column for each of a row's fields. Without it a row is copied whole. */
  map: Record<string, string>;
  identificationProperty: string;
  identificationDRProperty: string;
  insertRows(): void;
}

export default Rows.extend<RowsFromGrid>({
  defaults: {
    addButton: false,
    map: {},
    identificationProperty: 'id',
    identificationDRProperty: 'id',
  },

  initialize() {
    this._super();
    this.setListeners({ [`${this.provider}:${this.dataProvider}`]: 'insertRows' });
    return this;
  },

  insertRows() {
    const chosen = Object.values(this.source?.get(this.dataProvider) ?? []) as Row[];
    const rows = this.getRows();
    const present = this.places().map((place) => String(rows[place]?.[this.identificationDRProperty]));
    const fresh = chosen.filter((row) => !present.includes(String(row[this.identificationProperty])));
    const columns = Object.entries(this.map);
    const mapped = (row: Row): Row =>
      Object.fromEntries(columns.map(([field, column]) => [field, row[column]]));
    if (fresh.length > 0) this.setRows([...rows, ...(columns.length > 0 ? fresh.map(mapped) : fresh)]);
    // Emptied, so that a row that was deleted here can be chosen again.
    if (chosen.length > 0) this.source?.set(this.dataProvider, []);
  },
});
