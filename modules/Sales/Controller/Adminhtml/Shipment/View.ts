import { DocumentViewController } from '../../../Model/Admin/documentControllers';

export default class View extends DocumentViewController {
  static resource = 'Cerise_Sales::shipment';
  protected readonly kind = 'shipment';
}
