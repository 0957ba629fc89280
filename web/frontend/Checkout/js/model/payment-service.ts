import type { PaymentDetails } from '../types';
import methodList from './payment/method-list';
import quote from './quote';

/** @api */
export default {
  getAvailablePaymentMethods: () => methodList(),

  setPaymentDetails({ payment_methods: methods, totals }: PaymentDetails): void {
    const offers = methods.map(({ code, title }) => ({ method: code, title }));
    quote.setTotals(totals);
    if (JSON.stringify(offers) !== JSON.stringify(methodList())) methodList(offers);
  },
};
