import { ReportController } from '../../../../Api/ReportController';
import TaxReport from '../../../../Model/Report/Tax';

export default class Tax extends ReportController {
  static resource = 'Cerise_Reports::tax';
  protected readonly report = TaxReport;
  protected override readonly defaultUnit = 'month';
}
