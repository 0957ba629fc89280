import Rows, { type DynamicRows, type Row } from './dynamic-rows';

/** Rows that are chosen in an `insertListing`, which puts them at `dataProvider` in the form's data. @api */
export interface RowsFromGrid extends DynamicRows {
  dataProvider: string;
  /** The listing's column for each of a row's fields. Without it a row is copied whole. */
  map: Record<string, string>;
  identificationProperty: string;
  identificationDRProperty: string;
  getIds(): unknown[];
  /** Tells the listing which rows are here, so that it can hide them. */
  publishIds(): void;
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
    this.publishIds();
    this.setListeners({ [`${this.provider}:${this.dataProvider}`]: 'insertRows' });
    return this;
  },

  getIds() {
    const rows = this.getRows();
    return this.places().map((place) => rows[place]?.[this.identificationDRProperty]);
  },

  publishIds() {
    this.source?.set(
      this.dataProvider,
      this.getIds().map((id) => ({ [this.identificationProperty]: id })),
    );
  },

  deleteRecord() {
    this._super();
    this.publishIds();
  },

  insertRows() {
    const chosen = Object.values(this.source?.get(this.dataProvider) ?? []) as Row[];
    const rows = this.getRows();
    const present = this.getIds().map(String);
    const fresh = chosen.filter((row) => !present.includes(String(row[this.identificationProperty])));
    const columns = Object.entries(this.map);
    const mapped = (row: Row): Row =>
      Object.fromEntries(columns.map(([field, column]) => [field, row[column]]));
    if (fresh.length > 0) this.setRows([...rows, ...(columns.length > 0 ? fresh.map(mapped) : fresh)]);
  },
});
