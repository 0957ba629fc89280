import ko from 'knockout';

interface Agreement {
  agreementId: number;
  name: string;
  checkboxText: string;
  /** HTML, made safe by the server. */
  content: string;
  mode: number;
}

const config = window.checkoutConfig as { checkoutAgreements?: { agreements: Agreement[] } };

export default (config.checkoutAgreements?.agreements ?? []).map((agreement) => ({
  ...agreement,
  needsTick: agreement.mode === 1,
  isTicked: ko.observable(false),
}));
