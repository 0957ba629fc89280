import ko from 'knockout';

interface Config {
  isCustomerLoggedIn?: boolean;
  customerData?: object;
}

const config = (window as { checkoutConfig?: Config }).checkoutConfig;

/** Who is checking out. @api */
export default {
  isLoggedIn: ko.observable(config?.isCustomerLoggedIn ?? false),
  customerData: config?.customerData ?? {},
};
