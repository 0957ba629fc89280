import type { ReactNode } from 'react';
import { __, formatNumber } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { formatMoney } from '#modules/Directory/Api/money';
import type TopProducts from '#modules/Reports/Block/Dashboard/TopProducts';

export default function Bestsellers({ products, currency }: PropsOf<TopProducts>): ReactNode {
  if (products.length === 0) return null;
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Bestsellers')}</h2>
      <ol className="grid grid-cols-1 gap-3">
        {products.map((product) => (
          <li key={product.product_id} className="flex items-center gap-3">
            <span className="badge tabular-nums" aria-hidden="true">
              {product.rank}
            </span>
            <span className="min-w-0 flex-1">
              <span className="block truncate font-medium">{product.name}</span>
              <span className="text-xs text-muted">{__('%1 sold', formatNumber(product.net_qty))}</span>
            </span>
            <span className="tabular-nums">{formatMoney(product.net, currency)}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
