import type { ReactNode } from 'react';
import { Picture } from '#components/ui/Picture';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import { formatMoney } from '#modules/Directory/Api/money';
import { pictureSource } from '#modules/Media/Api/pictureUrl';
import { visibleItems } from '#modules/Sales/Api/Order';
import type OrderView from '#modules/Sales/Block/Storefront/OrderView';
import Segments from '../../segments';

const Totals = themed(Segments);

export default function Items({ order, block }: PropsOf<OrderView>): ReactNode {
  const currency = order.orderCurrencyCode;
  return (
    <section className="panel-card mt-6 grid gap-6" aria-label={__('Items')}>
      <ul className="grid gap-5 border-b pb-6 text-sm">
        {visibleItems(order).map((item) => (
          <li key={item.id} className="flex items-start gap-4">
            <span className="w-16 flex-none">
              <Picture
                className="aspect-4/5"
                source={item.image ? pictureSource(item.image, 128) : null}
                alt=""
                sizes="64px"
              />
            </span>
            <div className="min-w-0 flex-1 wrap-anywhere text-muted">
              <p className="font-medium text-ink">{item.name}</p>
              {item.options.map(({ label, value }, index) => (
                <p key={index}>{__('%1: %2', label, value)}</p>
              ))}
              <p>{__('%1: %2', __('Quantity'), item.qtyOrdered)}</p>
              {block.children({ item })}
            </div>
            <span className="price font-medium">
              {formatMoney(order.showsPricesInclTax ? item.rowTotalInclTax : item.rowTotal, currency)}
            </span>
          </li>
        ))}
      </ul>
      <Totals segments={order.segments} currency={currency} baseCurrency={order.baseCurrencyCode} />
    </section>
  );
}
