import { ReportController } from '../../../../Api/ReportController';
import SalesReport from '../../../../Model/Report/Sales';

export default class Sales extends ReportController {
  static resource = 'Cerise_Reports::salesroot_sales';
  protected readonly report = SalesReport;
}
