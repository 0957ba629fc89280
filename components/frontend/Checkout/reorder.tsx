import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';

export default function Reorder({ orderId }: { orderId: number }): ReactNode {
  return (
    <form method="post" action={url('checkout/cart/reorder', { order_id: orderId })}>
      <Button type="submit" variant="secondary" className="small">
        {__('Order again')}
      </Button>
    </form>
  );
}
