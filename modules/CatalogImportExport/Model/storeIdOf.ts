import { CellError, type Row } from '#modules/ImportExport/Api/table';
import type { Store } from '#modules/Store/Api/Stores';
import { storeCodeOf } from '../Api/ProductRecord';

/** 0 for a row of the default scope. @throws CellError */
export function storeIdOf(row: Row, stores: readonly Store[]): number {
  const code = storeCodeOf(row);
  if (code === '') return 0;
  const store = stores.find((candidate) => candidate.code.toLowerCase() === code);
  if (store) return store.id;
  const codes = stores.map((candidate) => candidate.code).join(', ');
  throw new CellError(
    row.line,
    'store_view_code',
    'There is no store view "%1". The shop has: %2.',
    code,
    codes,
  );
}
