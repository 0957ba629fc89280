import { resolve } from '#framework/context';
import type { Token } from '#framework/di';
import { UserError } from '#framework/error';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { spreadsheet } from '#modules/Ui/Api/spreadsheet';
import { currentReport } from '../Model/currentReport';
import { exportRows } from '../Model/exportRows';
import { filterOf, readChoices } from '../Model/readFilter';
import { readScope } from '../Model/readScope';
import type { PeriodUnit, Report } from './Report';

/** Serves a report as a page with its filter, and with `?export=csv` or `xlsx` as a file. @api */
export abstract class ReportController extends Controller {
  protected abstract readonly report: Token<Report>;
  protected readonly defaultUnit: PeriodUnit = 'day';

  async execute(request: HttpRequest): Promise<Result> {
    const report = resolve(this.report);
    const scope = await readScope(request);
    const choices = readChoices(request, scope.zone, this.defaultUnit);
    const options = { title: report.title(), handles: ['reports_report'] };
    try {
      const filter = filterOf(choices, scope);
      const format = request.param('export');
      if (format === 'csv' || format === 'xlsx') {
        const rows = exportRows(report.columns(filter), await report.rows(filter, true), filter);
        return await spreadsheet(`${request.route?.action}_${choices.from}_${choices.to}`, format, rows);
      }
      currentReport.set({ report, scope, choices, filter });
      return page(options);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      currentReport.set({ report, scope, choices, refusal: error.message });
      return page({ ...options, status: error.status });
    }
  }
}
