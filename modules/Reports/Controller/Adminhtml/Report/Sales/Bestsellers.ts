import { ReportController } from '../../../../Api/ReportController';
import BestsellersReport from '../../../../Model/Report/Bestsellers';

export default class Bestsellers extends ReportController {
  static resource = 'Cerise_Reports::bestsellers';
  protected readonly report = BestsellersReport;
  protected override readonly defaultUnit = 'all';
}
