import { DocumentListing } from './DocumentListing';

export default class CreditmemoListing extends DocumentListing {
  protected readonly kind = 'creditmemo';
}
