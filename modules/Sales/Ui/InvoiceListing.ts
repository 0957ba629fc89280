import { DocumentListing } from './DocumentListing';

export default class InvoiceListing extends DocumentListing {
  protected readonly kind = 'invoice';
}
