import { PreviewController } from '../../../../Model/Admin/orderControllers';

export default class UpdateQty extends PreviewController {
  static resource = 'Cerise_Sales::creditmemo';
  protected readonly handle = 'sales_order_creditmemo_new';
}
