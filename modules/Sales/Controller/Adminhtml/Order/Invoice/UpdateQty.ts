import { PreviewController } from '../../../../Model/Admin/orderControllers';

export default class UpdateQty extends PreviewController {
  static resource = 'Cerise_Sales::invoice';
  protected readonly handle = 'sales_order_invoice_new';
}
