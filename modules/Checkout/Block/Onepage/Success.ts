import { Block } from '#framework/layout';
import { currentOrder, visibleItems, type Order, type OrderItem } from '#modules/Sales/Api/Order';
import { itemImage, type ItemImage } from '../../Model/itemView';

export default class Success extends Block {
  static template = 'Cerise_Checkout::success';
  static cacheable = false;

  load(): { order: Order; items: (OrderItem & { picture: ItemImage | null })[] } {
    const order = currentOrder.get();
    return { order, items: visibleItems(order).map((item) => ({ ...item, picture: itemImage(item.image) })) };
  }
}
