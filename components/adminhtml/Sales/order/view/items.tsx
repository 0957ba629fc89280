import type { ReactNode } from 'react';
import { __, formatNumber } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { formatMoney } from '#modules/Directory/Api/money';
import { pictureSource } from '#modules/Media/Api/pictureUrl';
import { visibleItems, type OrderItem } from '#modules/Sales/Api/Order';
import type OrderView from '#modules/Sales/Block/OrderView';

function Product({ item, children }: { item: OrderItem; children: ReactNode }): ReactNode {
  return (
    <div className="flex items-center gap-3">
      <span className="grid h-14 w-11 flex-none place-items-center overflow-hidden rounded-control bg-subtle text-muted max-sm:hidden">
        {item.image ? (
          <img {...pictureSource(item.image, 44)} sizes="44px" alt="" className="size-full object-cover" />
        ) : (
          <span className="icon icon-image" aria-hidden="true" />
        )}
      </span>
      <div className="whitespace-normal">
        <p className="font-medium">{item.name}</p>
        <p className="text-muted">
          {item.options.map(({ label, value }) => `${label}: ${value}`).join(' · ')}
        </p>
        <p className="text-xs text-muted">{__('SKU: %1', item.sku)}</p>
        {children}
      </div>
    </div>
  );
}

/** Child blocks print under each product's name, and receive it as `item`. */
export default function Items({ order, block }: PropsOf<OrderView>): ReactNode {
  const items = visibleItems(order);
  const optional = [
    { label: __('Tax'), key: 'baseTaxAmount' },
    { label: __('Discount'), key: 'baseDiscountAmount' },
  ] as const;
  const columns = [
    { label: __('Price'), key: 'basePrice' },
    { label: __('Subtotal'), key: 'baseRowTotal' },
    ...optional.filter(({ key }) => items.some((item) => Number(item[key]) !== 0)),
  ] as const;

  return (
    <section className="admin-card admin-card-flush overflow-hidden">
      <div className="data-table-wrap" role="region" aria-label={__('Items ordered')} tabIndex={0}>
        <table className="data-table">
          <thead>
            <tr>
              <th scope="col">{__('Product')}</th>
              {[__('Qty'), ...columns.map(({ label }) => label)].map((label) => (
                <th key={label} scope="col" className="numeric">
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {items.map((item) => (
              <tr key={item.id}>
                <td>
                  <Product item={item}>{block.children({ item })}</Product>
                </td>
                <td className="numeric">{formatNumber(item.qtyOrdered, { maximumFractionDigits: 4 })}</td>
                {columns.map(({ key }) => (
                  <td key={key} className="numeric">
                    {formatMoney(item[key], order.baseCurrencyCode)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
