import quote from './quote';

/** In the page's locale and, unless another is given, the cart's display currency. @api */
export default function formatPrice(amount: number, currency = quote.totals().quote_currency_code): string {
  return new Intl.NumberFormat(document.documentElement.lang, { style: 'currency', currency }).format(amount);
}
