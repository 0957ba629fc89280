import type { ReactNode } from 'react';
import { formatMoney } from '#modules/Directory/Api/money';
import { segmentLabel, type Segment } from '#modules/Quote/Api/Totals';
import type { Order } from '#modules/Sales/Api/Order';

interface Props {
  order: Order;
  segments: readonly Segment[];
  explain?: (code: string) => string[];
}

export default function TotalsTable({ order, segments, explain }: Props): ReactNode {
  const { baseCurrencyCode, orderCurrencyCode } = order;
  return (
    <table className="w-full">
      <tbody className="align-top">
        {segments.map((segment) => (
          <tr
            key={segment.code}
            className={`*:pb-3 last:*:pb-0 ${segment.code === 'grand_total' ? 'border-t border-line text-base font-semibold *:pt-3' : ''}`}
          >
            <th scope="row" className="text-start font-[weight:inherit]">
              {segmentLabel(segment)}
              {explain?.(segment.code).map((text, index) => (
                <span key={index} className="block text-xs font-normal text-muted">
                  {text}
                </span>
              ))}
            </th>
            <td className="ps-4 text-end whitespace-nowrap tabular-nums">
              {formatMoney(segment.baseValue, baseCurrencyCode)}
              {orderCurrencyCode !== baseCurrencyCode && (
                <span className="block text-xs font-normal text-muted">
                  {formatMoney(segment.value, orderCurrencyCode)}
                </span>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
