import { ExportController } from '../../../Model/export/ExportController';

export default class GridToCsv extends ExportController {
  protected readonly format = 'csv';
}
