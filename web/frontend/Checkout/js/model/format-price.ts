import { formatPrice as format } from 'Cerise_Catalog/js/price-utils';
import quote from './quote';

/** In the page's locale and, unless another is given, the cart's display currency. @api */
export default function formatPrice(amount: number, currency = quote.getPriceFormat().currency): string {
  return format(amount, { currency });
}
