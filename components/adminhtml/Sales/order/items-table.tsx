import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { formatMoney } from '#modules/Directory/Api/money';
import type { PricedLine } from '#modules/Sales/Api/documents';
import type { Order } from '#modules/Sales/Api/Order';

type Amount = `base${'Price' | 'RowTotal'}${'' | 'InclTax'}` | 'baseTaxAmount' | 'baseDiscountAmount';

/** A phone has room for one amount. */
const WIDE_ONLY = 'numeric max-sm:hidden';

interface Props {
  rows: { id: number; product: ReactNode; qty: ReactNode; amounts?: Pick<PricedLine, Amount> }[];
  order: Order;
}

export default function ItemsTable({ rows, order }: Props): ReactNode {
  const tax = order.showsPricesInclTax ? 'InclTax' : '';
  const columns = (
    [
      { label: __('Price'), key: `basePrice${tax}`, isOptional: false, className: WIDE_ONLY },
      { label: __('Subtotal'), key: `baseRowTotal${tax}`, isOptional: false, className: 'numeric' },
      { label: __('Tax'), key: 'baseTaxAmount', isOptional: true, className: WIDE_ONLY },
      { label: __('Discount'), key: 'baseDiscountAmount', isOptional: true, className: WIDE_ONLY },
    ] as const
  ).filter(({ key, isOptional }) =>
    rows.some(({ amounts }) => amounts && (!isOptional || Number(amounts[key]))),
  );
  if (rows.length === 0) return null;

  return (
    <section className="admin-card admin-card-flush overflow-hidden">
      <div className="data-table-wrap" role="region" aria-label={__('Items')} tabIndex={0}>
        <table className="data-table">
          <thead>
            <tr>
              <th scope="col">{__('Product')}</th>
              {[{ label: __('Qty'), className: 'numeric' }, ...columns].map(({ label, className }) => (
                <th key={label} scope="col" className={className}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, product, qty, amounts }) => (
              <tr key={id}>
                <td>{product}</td>
                <td className="numeric">{qty}</td>
                {columns.map(({ key, className }) => (
                  <td key={key} className={className}>
                    {amounts && formatMoney(amounts[key], order.baseCurrencyCode)}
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
