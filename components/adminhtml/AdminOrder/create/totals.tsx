import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Area from '#modules/AdminOrder/Block/Area';
import { formatMoney } from '#modules/Directory/Api/money';
import { segmentLabel } from '#modules/Quote/Api/Totals';
import { AreaCard } from './controls';

export default function Totals({ totals, errors, block }: PropsOf<Area>): ReactNode {
  return (
    <AreaCard name={block.name} title={__('Summary')}>
      <div className="grid gap-4">
        <dl id="order-segments" className="grid gap-2" aria-live="polite">
          {totals.segments.map((segment) => (
            <div
              key={segment.code}
              className={`flex justify-between gap-4 ${segment.code === 'grand_total' ? 'mt-1 border-t pt-3 text-base font-semibold' : ''}`}
            >
              <dt>{segmentLabel(segment)}</dt>
              <dd className="whitespace-nowrap tabular-nums">
                {formatMoney(segment.baseValue, totals.baseCurrencyCode)}
              </dd>
            </div>
          ))}
        </dl>
        {block.children()}
        <div id="order-message" className="grid gap-2 empty:hidden" tabIndex={-1}>
          {[...new Set(errors.values())].map((message) => (
            <p key={message} className="message message-error">
              {message}
            </p>
          ))}
        </div>
        <div id="order-actions" className="grid gap-2">
          <input type="hidden" name="expected_total" value={totals.baseGrandTotal} />
          <button type="button" className="action-primary" data-action="submit">
            {__('Place order')}
          </button>
          <button type="button" className="action-tertiary" data-action="discard">
            {__('Discard')}
          </button>
        </div>
      </div>
    </AreaCard>
  );
}
