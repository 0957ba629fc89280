import { isModuleEnabled } from '#framework/context';
import { currentRequest } from '#framework/http';
import { Block, type Option } from '#framework/layout';
import { __ } from '#framework/i18n';
import { currentOrder, type Order } from '../../Api/Order';
import { orderStatuses } from '../../Api/orderStatuses';
import { formValues, type FormValues } from '../../Model/Admin/formInput';
import { KNOWN_CARRIERS } from '../../Model/Document/tracks';

export interface OrderFormData {
  order: Order;
  values: FormValues;
  /** The page's own address. */
  here: string;
  /** Whether anything would act on "Notify the customer". */
  canNotify: boolean;
  /** Those of the order's state. */
  statuses: Option[];
  carriers: Option[];
}

/** What the forms about an order have in common. */
export default class OrderForm extends Block {
  override async load(): Promise<OrderFormData> {
    const order = currentOrder.get();
    const { pathname, search } = currentRequest.get().url;
    const statuses = (await orderStatuses()).filter(({ state }) => state === order.state);
    return {
      order,
      values: formValues(),
      here: pathname + search,
      canNotify: isModuleEnabled('Cerise_SalesEmail'),
      statuses: statuses.map(({ code, label }) => ({ value: code, label: __(label) })),
      carriers: [...KNOWN_CARRIERS].map(([value, { title }]) => ({ value, label: title })),
    };
  }
}
