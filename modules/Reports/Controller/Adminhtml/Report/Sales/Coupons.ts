import { ReportController } from '../../../../Api/ReportController';
import CouponsReport from '../../../../Model/Report/Coupons';

export default class Coupons extends ReportController {
  static resource = 'Cerise_Reports::coupons';
  protected readonly report = CouponsReport;
  protected override readonly defaultUnit = 'all';
}
