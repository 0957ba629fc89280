import { ProductType } from '../../../Api/ProductType';

export default class Simple extends ProductType {
  readonly label = 'Simple Product';
}
