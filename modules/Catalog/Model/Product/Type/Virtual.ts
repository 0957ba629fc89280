import { ProductType } from '../../../Api/ProductType';

export default class Virtual extends ProductType {
  readonly label = 'Virtual Product';
  override readonly isVirtual = true;
}
