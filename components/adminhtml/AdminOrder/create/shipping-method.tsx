import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Area from '#modules/AdminOrder/Block/Area';
import { formatMoney } from '#modules/Directory/Api/money';
import { rateCode, type Totals } from '#modules/Quote/Api/Totals';
import { AreaCard } from './controls';

function whyNoRates({ items, isVirtual }: Totals): string {
  if (items.length === 0) return __('Add a product to see the shipping methods.');
  return isVirtual
    ? __('Nothing in this order needs shipping.')
    : __('No carrier ships this order to this address.');
}

export default function ShippingMethod({ cart, totals, block }: PropsOf<Area>): ReactNode {
  return (
    <AreaCard name={block.name} title={__('Shipping method')}>
      {totals.shippingRates.length === 0 && <p className="text-muted">{whyNoRates(totals)}</p>}
      <div id="order-rates" className="order-choices">
        {totals.shippingRates.map((rate) => (
          <label key={rateCode(rate)} id={`rate-${rateCode(rate)}`}>
            <input
              type="radio"
              id={`s_method_${rateCode(rate)}`}
              name="order[shipping_method]"
              value={rateCode(rate)}
              className="admin__control-radio"
              defaultChecked={rateCode(rate) === cart.shippingMethod}
              disabled={Boolean(rate.errorMessage)}
            />
            <span className="min-w-0 flex-1">
              <span className="block font-medium">{rate.carrierTitle}</span>
              <span className="text-muted">{rate.errorMessage ?? rate.methodTitle}</span>
            </span>
            {!rate.errorMessage && (
              <span className="tabular-nums">
                {formatMoney(
                  totals.showsPricesInclTax ? rate.basePriceInclTax : rate.basePriceExclTax,
                  totals.baseCurrencyCode,
                )}
              </span>
            )}
          </label>
        ))}
      </div>
      {block.children()}
    </AreaCard>
  );
}
