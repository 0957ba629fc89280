import { FieldError } from 'cerise-commerce/framework/error';
import type { ProcessData } from 'cerise-commerce/modules/AdminOrder/Api/draft';
import { INPUT_NAME, ORDER_TYPE, orderTypes } from '../Model/OrderTypes';

export default class KeepOrderType {
  execute({ cart, order, isSubmit }: ProcessData): void {
    const chosen = order[ORDER_TYPE] ?? cart.extensionAttributes[ORDER_TYPE] ?? '';
    const isKnown = orderTypes().some(({ value }) => value === chosen);
    const isStillOpen = chosen === '' && !isSubmit;
    if (!isKnown && !isStillOpen) throw new FieldError(INPUT_NAME, 'Choose an order type.');
    cart.extensionAttributes[ORDER_TYPE] = chosen;
  }
}
