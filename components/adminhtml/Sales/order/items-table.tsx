import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { formatMoney } from '#modules/Directory/Api/money';
import type { PricedLine } from '#modules/Sales/Api/documents';

type Amounts = Pick<PricedLine, 'basePrice' | 'baseRowTotal' | 'baseTaxAmount' | 'baseDiscountAmount'>;

interface Props {
  rows: { id: number; product: ReactNode; qty: ReactNode; amounts?: Amounts }[];
  currency: string;
}

export default function ItemsTable({ rows, currency }: Props): ReactNode {
  const columns = (
    [
      { label: __('Price'), key: 'basePrice', isOptional: false },
      { label: __('Subtotal'), key: 'baseRowTotal', isOptional: false },
      { label: __('Tax'), key: 'baseTaxAmount', isOptional: true },
      { label: __('Discount'), key: 'baseDiscountAmount', isOptional: true },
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
              {[__('Qty'), ...columns.map(({ label }) => label)].map((label) => (
                <th key={label} scope="col" className="numeric">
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
                {columns.map(({ key }) => (
                  <td key={key} className="numeric">
                    {amounts && formatMoney(amounts[key], currency)}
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
