import { DocumentViewController } from '../../../Model/Admin/documentControllers';

export default class View extends DocumentViewController {
  static resource = 'Cerise_Sales::sales_creditmemo';
  protected readonly kind = 'creditmemo';
}
