import type { Deps } from '#framework/di';
import { __, formatNumber } from '#framework/i18n';
import { Block } from '#framework/layout';
import { Decimal, formatMoney, sum } from '#modules/Directory/Api/money';
import { dashboardView } from '../../Api/dashboard';
import { dashboardSales } from '../../Model/dashboardSales';
import Sales, { type SalesRow } from '../../Model/Report/Sales';

export interface KeyFigure {
  label: string;
  value: string;
  /** As a share of the period before, if that had any. */
  change?: number;
  isRiseBad: boolean;
}

type Name = 'revenue' | 'orders' | 'average' | 'refunds';

function figuresOf(rows: SalesRow[]): Record<Name, Decimal> {
  const total = (key: 'net' | 'count' | 'total' | 'refunds'): Decimal => sum(rows.map((row) => row[key]));
  const orders = total('count');
  return {
    revenue: total('net'),
    orders,
    average: orders.isZero() ? new Decimal(0) : total('total').dividedBy(orders),
    refunds: total('refunds').abs(),
  };
}

export default class Totals extends Block {
  static template = 'Cerise_Reports::dashboard/totals';
  static cacheable = false;
  static inject = { sales: Sales };
  declare protected readonly deps: Deps<typeof Totals>;

  async load(): Promise<{ figures: KeyFigure[] }> {
    const { earlier, scope } = await dashboardView();
    if (scope.currencies.length === 0) return { figures: [] };
    const [rows, earlierRows] = await Promise.all([dashboardSales(), this.deps.sales.rows(earlier)]);
    const now = figuresOf(rows);
    const before = figuresOf(earlierRows);
    const figure = (name: Name, label: string): KeyFigure => ({
      label,
      value: name === 'orders' ? formatNumber(now[name].toString()) : formatMoney(now[name], scope.currency),
      change: before[name].gt(0) ? now[name].dividedBy(before[name]).minus(1).toNumber() : undefined,
      isRiseBad: name === 'refunds',
    });
    return {
      figures: [
        figure('revenue', __('Revenue')),
        figure('orders', __('Orders')),
        figure('average', __('Average order')),
        figure('refunds', __('Refunds')),
      ],
    };
  }
}
