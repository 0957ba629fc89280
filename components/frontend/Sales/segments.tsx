import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { formatMoney } from '#modules/Directory/Api/money';
import type { Segment } from '#modules/Quote/Api/Totals';

interface SegmentsProps {
  segments: readonly Segment[];
  currency: string;
  baseCurrency: string;
}

export default function Segments({ segments, currency, baseCurrency }: SegmentsProps): ReactNode {
  const charged = currency !== baseCurrency && segments.find(({ code }) => code === 'grand_total');
  return (
    <div>
      <table className="table-totals">
        <caption className="sr-only">{__('Totals')}</caption>
        <tbody>
          {segments.map(({ code, title, note, value }) => (
            <tr key={code} className={code === 'grand_total' ? 'grand totals' : `totals ${code}`}>
              <th scope="row">
                {__(title)}
                {note && <span className="totals-note">{note}</span>}
              </th>
              <td className="price">{formatMoney(value, currency)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {charged && (
        <p className="totals-note text-end">
          {__('Charged as %1', formatMoney(charged.baseValue, baseCurrency))}
        </p>
      )}
    </div>
  );
}
