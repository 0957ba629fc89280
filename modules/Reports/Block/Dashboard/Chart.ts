import { formatNumber } from '#framework/i18n';
import { Block } from '#framework/layout';
import { formatMoney } from '#modules/Directory/Api/money';
import { dashboardView } from '../../Api/dashboard';
import { chartTicks } from '../../Model/chartTicks';
import { dashboardSales } from '../../Model/dashboardSales';
import { periodLabel } from '../../Model/periods';

/** `value` only places things. What is read is `text`. */
interface Mark {
  value: number;
  text: string;
}

export interface ChartData {
  title: string;
  points: (Mark & { label: string; shortLabel: string })[];
  /** From the bottom up. */
  ticks: Mark[];
}

/** Arguments: `title`, and `measure`, which is `revenue` or `orders`. */
export default class Chart extends Block {
  static template = 'Cerise_Reports::dashboard/chart';
  static cacheable = false;

  async load(): Promise<ChartData> {
    const { filter, scope } = await dashboardView();
    const title = String(this.arguments['title']);
    if (scope.currencies.length === 0) return { title, points: [], ticks: [] };

    const { currency } = filter;
    const isMoney = this.arguments['measure'] === 'revenue';
    const rows = await dashboardSales();
    const points = filter.bounds.slice(0, -1).map((_start, period) => {
      const amount = rows.find((row) => row.period === period)?.[isMoney ? 'net' : 'count'] ?? 0;
      return {
        value: Number(amount),
        text: isMoney ? formatMoney(amount, currency) : formatNumber(amount),
        label: periodLabel(filter, period),
        shortLabel: periodLabel(filter, period, true),
      };
    });
    const style: Intl.NumberFormatOptions = isMoney ? { style: 'currency', currency } : {};
    const ticks = chartTicks(points.map(({ value }) => value)).map((value) => ({
      value,
      text: formatNumber(value, { ...style, notation: 'compact', maximumSignificantDigits: 3 }),
    }));
    return { title, points, ticks };
  }
}
