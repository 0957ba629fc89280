import { configFlag } from '#framework/config';
import { __, formatNumber } from '#framework/i18n';
import { formatMoney } from '#modules/Directory/Api/money';
import { segmentLabel } from '#modules/Quote/Api/Totals';
import type { DocumentFigures, DocumentLine, PricedLine, SalesDocument } from '../../Api/documents';
import { documentSegments, documentTaxes } from '../../Api/documentTotals';
import type { Order } from '../../Api/Order';
import { titleOf } from './heading';
import type { Sheet, Text } from './Sheet';

interface Column<Line> {
  label: string;
  width: number;
  valueOf(line: Line): string;
}

const TOTALS_START = 0.45;

function quantityColumn(): Column<DocumentLine> {
  return {
    label: __('Qty'),
    width: 0.1,
    valueOf: ({ qty }) => formatNumber(qty, { maximumFractionDigits: 4 }),
  };
}

function priceColumns(order: Order): Column<PricedLine>[] {
  const money = (
    label: string,
    key: 'price' | 'priceInclTax' | 'taxAmount' | 'rowTotal' | 'rowTotalInclTax',
  ): Column<PricedLine> => ({
    label,
    width: 0.17,
    valueOf: (line: PricedLine) => formatMoney(line[key], order.orderCurrencyCode),
  });
  return [
    quantityColumn(),
    money(__('Price'), order.showsPricesInclTax ? 'priceInclTax' : 'price'),
    ...(Number(order.taxAmount) === 0 ? [] : [money(__('Tax'), 'taxAmount')]),
    money(__('Subtotal'), order.showsPricesInclTax ? 'rowTotalInclTax' : 'rowTotal'),
  ];
}

function printLines<Line extends DocumentLine>(
  sheet: Sheet,
  caption: string,
  lines: readonly Line[],
  columns: readonly Column<Line>[],
): void {
  const width = columns.reduce((rest, column) => rest - column.width, 1);
  const print = (product: Text[], textOf: (column: Column<Line>) => Text): void => {
    const figures = columns.map((column) => ({
      width: column.width,
      alignsEnd: true,
      texts: [textOf(column)],
    }));
    sheet.row([{ width, texts: product }, ...figures]);
    sheet.rule();
  };
  const small = (text: string): Text => ({ text, isMuted: true, size: 8 });
  const printCaption = (): void => {
    sheet.row([{ width: 1, texts: [{ text: caption, isBold: true }] }]);
    sheet.skip(12);
  };
  const printLabels = (): void => print([small(__('Product'))], ({ label }) => small(label));

  printLabels();
  sheet.onOverflow = () => {
    printCaption();
    printLabels();
  };
  for (const line of lines) {
    const details = [
      ...line.options.map(({ label, value }) => `${label}: ${value}`),
      __('SKU: %1', line.sku),
    ];
    print([{ text: line.name }, ...details.map(small)], (column) => ({ text: column.valueOf(line) }));
  }
  sheet.onOverflow = printCaption;
}

function printTotals(sheet: Sheet, order: Order, figures: DocumentFigures): void {
  const money = (amount: string): string => formatMoney(amount, order.orderCurrencyCode);
  const print = (label: string, text: string, style: Omit<Text, 'text'> = {}): void => {
    sheet.row([
      { width: TOTALS_START, texts: [] },
      { width: 0.32, texts: [{ text: label, ...style }] },
      { width: 0.23, texts: [{ text, ...style }], alignsEnd: true },
    ]);
    sheet.skip(3);
  };
  for (const segment of documentSegments(figures, order.showsPricesInclTax)) {
    const isLast = segment.code === 'grand_total';
    if (isLast) sheet.rule(TOTALS_START);
    print(segmentLabel(segment), money(segment.value), isLast ? { isBold: true, size: 11 } : {});
  }

  const muted = { isMuted: true };
  const rates = configFlag('sales/identity/tax_summary') ? documentTaxes(order, figures) : [];
  for (const { title, percent, amount } of rates) {
    print(
      __('Includes %1 (%2%)', title, formatNumber(percent, { maximumFractionDigits: 4 })),
      money(amount),
      muted,
    );
  }
  if (rates.length === 0 && order.showsPricesInclTax) {
    print(__('Includes tax'), money(figures.taxAmount), muted);
  }
  if (order.baseCurrencyCode !== order.orderCurrencyCode) {
    const { baseCurrencyCode } = order;
    print(__('Total in %1', baseCurrencyCode), formatMoney(figures.baseGrandTotal, baseCurrencyCode), muted);
  }
}

/** The items and, unless it is a packing slip, the totals. */
export function printTables(sheet: Sheet, order: Order, document: SalesDocument): void {
  const caption = `${titleOf(document)} #${document.incrementId}`;
  if (document.kind === 'shipment') return printLines(sheet, caption, document.items, [quantityColumn()]);
  if (document.items.length > 0) printLines(sheet, caption, document.items, priceColumns(order));
  sheet.skip(6);
  printTotals(sheet, order, document);
}
