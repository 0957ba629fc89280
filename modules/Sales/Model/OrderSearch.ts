import { db, escapeLike } from '#framework/db';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { SearchProvider } from '#modules/Backend/Api/SearchProvider';
import { formatMoney } from '#modules/Directory/Api/money';

const SEARCHED = ['incrementId', 'customerEmail', 'customerFirstname', 'customerLastname'] as const;

export default class OrderSearch implements SearchProvider {
  readonly resource = 'Cerise_Sales::actions_view';

  async search(text: string, limit: number): Promise<Awaited<ReturnType<SearchProvider['search']>>> {
    const words = text
      .split(/[\s#]+/)
      .filter(Boolean)
      .map(escapeLike);
    const matches = words.map((word) => ({
      OR: SEARCHED.map((field) => ({ [field]: { contains: word, mode: 'insensitive' } })),
    }));
    const orders = await db().salesOrder.findMany({
      where: { AND: matches },
      orderBy: { id: 'desc' },
      take: limit,
    });
    return orders.map((order) => {
      const total = formatMoney(order.baseGrandTotal.toFixed(), order.baseCurrencyCode);
      return {
        type: __('Order'),
        title: `#${order.incrementId}`,
        description: `${order.customerFirstname} ${order.customerLastname} · ${total}`,
        url: adminUrl('sales/order/view', { order_id: order.id }),
      };
    });
  }
}
