import { requestSlot } from '#framework/context';
import type { Report, ReportFilter } from '../Api/Report';
import type { Choices } from './readFilter';
import type { Scope } from './readScope';

interface CurrentReport {
  report: Report;
  scope: Scope;
  choices: Choices;
  /** Missing if the choices were refused. */
  filter?: ReportFilter;
  refusal?: string;
}

export const currentReport = requestSlot<CurrentReport>('current report');
