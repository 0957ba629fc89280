import Component, { type UiCollection } from 'uiComponent';
import stepNavigator from '../model/step-navigator';

export default Component.extend<UiCollection & { navigator: typeof stepNavigator; cartUrl: string }>({
  defaults: { template: 'Cerise_Checkout/progress-bar' },

  initialize() {
    this._super();
    return Object.assign(this, { navigator: stepNavigator, cartUrl: window.checkoutConfig.cartUrl });
  },
});
