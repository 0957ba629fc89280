import { ExportController } from '../../../Model/export/ExportController';
import { MAX_XLSX_ROWS } from '../../../Model/export/xlsx';

export default class GridToXlsx extends ExportController {
  protected readonly format = 'xlsx';
  protected override readonly maxRows = MAX_XLSX_ROWS;
}
