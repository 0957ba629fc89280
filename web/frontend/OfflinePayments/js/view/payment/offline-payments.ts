import rendererList from 'Cerise_Checkout/js/model/payment/renderer-list';
import Component from 'uiComponent';

rendererList.push({
  type: 'purchaseorder',
  component: 'Cerise_OfflinePayments/js/view/payment/method-renderer/purchaseorder-method',
});

export default Component.extend({});
