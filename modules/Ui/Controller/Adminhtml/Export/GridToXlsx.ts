import { ExportController } from '../../../Model/export/ExportController';
import { MAX_XLSX_ROWS, writeXlsx, XLSX_TYPE } from '../../../Model/export/xlsx';

export default class GridToXlsx extends ExportController {
  protected readonly format = {
    extension: 'xlsx',
    contentType: XLSX_TYPE,
    write: writeXlsx,
    maxRows: MAX_XLSX_ROWS,
  };
}
