import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { Picture } from '#components/ui/Picture';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { MagentoInit, themed, type PropsOf } from '#framework/layout';
import type Success from '#modules/Checkout/Block/Onepage/Success';
import { formatMoney } from '#modules/Directory/Api/money';
import Segments from '../Sales/segments';
import OrderDetails from '../Sales/order/details';

const Rows = themed(Segments);
const Details = themed(OrderDetails);

export default function OrderSuccess({ order, items, block }: PropsOf<Success>): ReactNode {
  const currency = order.orderCurrencyCode;
  return (
    <div className="checkout-success cart-container mx-auto max-w-6xl">
      <div className="grid gap-8">
        <header>
          <span className="mb-5 grid size-14 place-items-center rounded-full bg-success-soft text-success [--icon-size:1.625rem]">
            <Icon name="icon-check" />
          </span>
          <h1 className="page-title">{__('Thank you, %1', order.customerFirstname)}</h1>
          <p className="mt-3 text-muted">
            {__('Your order number is')}{' '}
            <strong className="order-number font-medium text-ink">{order.incrementId}</strong>
          </p>
        </header>
        {order.state === 'pending_payment' && (
          <p className="message notice">
            {__('Your payment has not been confirmed yet. If you have paid, there is nothing more to do.')}{' '}
            <a href={url('checkout/onepage/pay')}>{__('Go to payment')}</a>
          </p>
        )}
        <Details order={order} />
        {block.children()}
        <ButtonLink href={url('')} className="sm:justify-self-start">
          {__('Continue shopping')}
        </ButtonLink>
      </div>
      <section className="cart-summary panel-card">
        <h2 className="font-display text-2xl">{__('Order summary')}</h2>
        <ul className="summary-items">
          {items.map((item) => (
            <li key={item.id}>
              <span className="summary-picture">
                <Picture source={item.picture} alt="" sizes="56px" />
                <span className="counter">
                  <span className="sr-only">{__('Quantity')} </span>
                  {item.qtyOrdered}
                </span>
              </span>
              <span className="min-w-0 flex-1 font-medium">
                {item.name}
                <span className="totals-note">{item.options.map(({ value }) => value).join(' / ')}</span>
              </span>
              <span className="price">
                {formatMoney(order.showsPricesInclTax ? item.rowTotalInclTax : item.rowTotal, currency)}
              </span>
            </li>
          ))}
        </ul>
        <Rows segments={order.segments} currency={currency} baseCurrency={order.baseCurrencyCode} />
      </section>
      <MagentoInit components={{ 'Cerise_Checkout/js/order-placed': {} }} />
    </div>
  );
}
