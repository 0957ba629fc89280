import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Area from '#modules/AdminOrder/Block/Area';
import { currencyDigits, Decimal, formatMoney } from '#modules/Directory/Api/money';
import { AreaCard, TextField } from './controls';

/** Children of `order_item_extra_info` print under each product's name, and receive its `line`. */
export default function Items({ totals, errors, block }: PropsOf<Area>): ReactNode {
  const currency = totals.baseCurrencyCode;
  const plainPrice = (amount: string): string => new Decimal(amount).toFixed(currencyDigits(currency));
  return (
    <AreaCard name={block.name} title={__('Items')}>
      {block.child('search')}
      {totals.items.length > 0 && (
        <div
          id="order-item-headings"
          className="order-item mt-2 border-0 pb-2 text-[0.8125rem] text-muted"
          aria-hidden="true"
        >
          <span className="max-md:hidden">{__('Product')}</span>
          <span>{__('Custom price')}</span>
          <span>{__('Qty')}</span>
          <span className="text-end">{__('Subtotal')}</span>
        </div>
      )}
      <ul id="order-item-list">
        {totals.items.map((line) => (
          <li key={line.item.id} id={`order-item-${line.item.id}`} className="order-item">
            <div className="min-w-0 wrap-break-word max-md:col-span-full">
              <p className="font-medium">{line.name}</p>
              <p className="text-muted">
                {line.displayOptions.map(({ label, value }) => `${label}: ${value}`).join(' · ')}
              </p>
              <p className="text-xs text-muted">{__('SKU: %1', line.sku)}</p>
              {line.problem && <p className="admin__field-error">{line.problem}</p>}
              {block.child('order_item_extra_info', { line })}
            </div>
            <TextField
              name={`item[${line.item.id}][custom_price]`}
              label={__('Custom price of %1', line.name)}
              value={line.item.customPrice && plainPrice(line.item.customPrice)}
              input={{ inputMode: 'decimal', placeholder: plainPrice(line.catalogPrice) }}
              errors={errors}
              isLabelHidden
            />
            <TextField
              name={`item[${line.item.id}][qty]`}
              label={__('Quantity of %1', line.name)}
              value={line.item.qty}
              input={{ inputMode: 'decimal' }}
              errors={errors}
              isLabelHidden
            />
            <p className="pt-2 text-end font-medium tabular-nums">
              {formatMoney(
                totals.showsPricesInclTax ? line.baseRowTotalInclTax : line.baseRowTotal,
                currency,
              )}
            </p>
            <button
              type="button"
              name="remove_item"
              value={line.item.id}
              className="action-tertiary action-icon"
              aria-label={__('Remove %1', line.name)}
              data-focus="#product_query"
            >
              <span className="icon icon-x" aria-hidden="true" />
            </button>
          </li>
        ))}
      </ul>
    </AreaCard>
  );
}
