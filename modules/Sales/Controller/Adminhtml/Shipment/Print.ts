import { PrintController } from '../../../Model/Admin/documentControllers';

export default class Print extends PrintController {
  static resource = 'Cerise_Sales::shipment';
  protected readonly kind = 'shipment';
}
