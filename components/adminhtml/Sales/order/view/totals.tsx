import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { formatMoney } from '#modules/Directory/Api/money';
import { segmentLabel } from '#modules/Quote/Api/Totals';
import type OrderView from '#modules/Sales/Block/OrderView';

export default function Totals({ order, block }: PropsOf<OrderView>): ReactNode {
  const { baseCurrencyCode, orderCurrencyCode } = order;
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Totals')}</h2>
      <table className="w-full">
        <tbody className="align-top">
          {order.segments.map((segment) => (
            <tr
              key={segment.code}
              className={
                segment.code === 'grand_total'
                  ? 'border-t border-line text-base font-semibold *:pt-3'
                  : '*:pb-3'
              }
            >
              <th scope="row" className="text-start font-[weight:inherit]">
                {segmentLabel(segment)}
                {order.explanations
                  .filter(({ code }) => code === segment.code)
                  .map(({ phrase, values }, index) => (
                    <span key={index} className="block text-xs font-normal text-muted">
                      {__(phrase, ...values)}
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
      {block.children()}
    </section>
  );
}
