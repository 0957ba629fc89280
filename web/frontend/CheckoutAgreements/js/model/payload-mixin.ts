import type { PaymentData } from 'Cerise_Checkout/js/types';
import agreements from './agreements';

type Payload = (payment: PaymentData) => object;

export default function withAgreements(payload: Payload): Payload {
  if (agreements.length === 0) return payload;
  return (payment) => {
    const ids = agreements.filter(({ isTicked }) => isTicked()).map(({ agreementId }) => String(agreementId));
    return payload({
      ...payment,
      extension_attributes: { ...payment.extension_attributes, agreement_ids: ids },
    });
  };
}
