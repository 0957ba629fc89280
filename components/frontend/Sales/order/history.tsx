import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { Pager } from '#components/ui/Pager';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type History from '#modules/Sales/Block/Storefront/History';
import OrderList from './list';

const List = themed(OrderList);

export default function OrderHistory({ orders, page, lastPage }: PropsOf<History>): ReactNode {
  if (orders.length === 0) {
    return (
      <EmptyState icon="icon-bag" title={__('No orders yet')} text={__('What you order shows up here.')}>
        <ButtonLink href={url('')}>{__('Start shopping')}</ButtonLink>
      </EmptyState>
    );
  }
  return (
    <>
      <List orders={orders} />
      <Pager current={page} last={lastPage} urlOf={(p) => url('sales/order/history', { _query: { p } })} />
    </>
  );
}
