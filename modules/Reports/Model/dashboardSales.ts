import { perRequest, resolve } from '#framework/context';
import { dashboardView } from '../Api/dashboard';
import Sales, { type SalesRow } from './Report/Sales';

export const dashboardSales: () => Promise<SalesRow[]> = perRequest(async () =>
  resolve(Sales).rows((await dashboardView()).filter),
);
