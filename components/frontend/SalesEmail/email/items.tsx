import type { CSSProperties, ReactNode } from 'react';
import { __, formatNumber } from '#framework/i18n';
import { formatMoney } from '#modules/Directory/Api/money';
import { segmentLabel, type Segment } from '#modules/Quote/Api/Totals';
import type { DocumentLine } from '#modules/Sales/Api/documents';
import type { Order } from '#modules/Sales/Api/Order';

export interface MailLine extends Pick<DocumentLine, 'name' | 'options' | 'qty'> {
  amount?: string;
}

const LINE = '1px solid #e8e3dd';
const TABLE: CSSProperties = {
  width: '100%',
  margin: '0 0 16px',
  borderCollapse: 'collapse',
  font: 'inherit',
};
const AMOUNT: CSSProperties = { paddingInlineStart: 16, textAlign: 'end', whiteSpace: 'nowrap' };
const DETAIL: CSSProperties = { color: '#68615b', fontSize: 13 };

function Item({ line, currency }: { line: MailLine; currency: string }): ReactNode {
  const cell: CSSProperties = { padding: '12px 0', borderBottom: LINE, verticalAlign: 'top' };
  return (
    <tr>
      <td style={{ ...cell, overflowWrap: 'anywhere' }}>
        <div style={{ fontWeight: 600 }}>{line.name}</div>
        {line.options.map(({ label, value }, index) => (
          <div key={index} style={DETAIL}>{`${label}: ${value}`}</div>
        ))}
        <div style={DETAIL}>{__('Qty: %1', formatNumber(line.qty, { maximumFractionDigits: 4 }))}</div>
      </td>
      <td style={{ ...cell, ...AMOUNT }}>
        {line.amount !== undefined && formatMoney(line.amount, currency)}
      </td>
    </tr>
  );
}

function Total({ segment, currency }: { segment: Segment; currency: string }): ReactNode {
  const cell: CSSProperties =
    segment.code === 'grand_total' ? { paddingTop: 14, fontSize: 17, fontWeight: 600 } : { paddingTop: 8 };
  return (
    <tr>
      <td style={cell}>{segmentLabel(segment)}</td>
      <td style={{ ...cell, ...AMOUNT }}>{formatMoney(segment.value, currency)}</td>
    </tr>
  );
}

export interface ItemsProps {
  order: Order;
  lines: readonly MailLine[];
  segments?: readonly Segment[];
}

export default function Items({ order, lines, segments = [] }: ItemsProps): ReactNode {
  const { orderCurrencyCode: currency, baseCurrencyCode } = order;
  const total = segments.find(({ code }) => code === 'grand_total');
  return (
    <>
      <table role="presentation" data-text="table" cellPadding={0} style={{ ...TABLE, borderTop: LINE }}>
        <tbody>
          {lines.map((line, index) => (
            <Item key={index} line={line} currency={currency} />
          ))}
          {segments.map((segment, index) => (
            <Total key={index} segment={segment} currency={currency} />
          ))}
        </tbody>
      </table>
      {total && currency !== baseCurrencyCode && (
        <p style={DETAIL}>
          {__('Settled in %1: %2', baseCurrencyCode, formatMoney(total.baseValue, baseCurrencyCode))}
        </p>
      )}
    </>
  );
}
