import { writeCsv } from '../../../Model/export/csv';
import { ExportController } from '../../../Model/export/ExportController';

export default class GridToCsv extends ExportController {
  protected readonly format = { extension: 'csv', contentType: 'text/csv; charset=utf-8', write: writeCsv };
}
