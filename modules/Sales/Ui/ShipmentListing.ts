import { DocumentListing } from './DocumentListing';

export default class ShipmentListing extends DocumentListing {
  protected readonly kind = 'shipment';
}
