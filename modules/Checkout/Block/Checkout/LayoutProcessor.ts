import { jsLayoutNode, type JsLayout, type LayoutProcessor as Processor } from '../../Api/extensionPoints';
import { addressFields } from '../../Model/addressFields';
import { mergeDeep } from '../../Model/mergeDeep';

const FORMS = [
  {
    name: 'checkout.steps.shipping-step.shippingAddress.shipping-address-fieldset',
    scope: 'shippingAddress',
    section: 'shipping',
  },
  {
    name: 'checkout.steps.billing-step.payment.afterMethods.billing-address-form.form-fields',
    scope: 'billingAddressshared',
    section: 'billing',
  },
];

/** Fills in both address forms. What layout XML says about a field wins. */
export default class LayoutProcessor implements Processor {
  process(jsLayout: JsLayout): JsLayout {
    for (const { name, scope, section } of FORMS) {
      const fieldset = jsLayoutNode(jsLayout, name);
      if (!fieldset) continue;
      const childDefaults = { provider: 'checkoutProvider', deps: 'checkoutProvider', customScope: scope };
      const children = addressFields(scope, section, childDefaults);
      Object.assign(fieldset, mergeDeep({ childDefaults, children }, fieldset));
    }
    return jsLayout;
  }
}
