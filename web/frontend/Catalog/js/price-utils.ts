/** What `quote.getPriceFormat()` gives. @api */
export interface PriceFormat {
  currency: string;
}

/** In the page's locale. Without a format it is a plain number with two decimals. @api */
export function formatPrice(amount: number | string, format?: PriceFormat, isShowSign = false): string {
  const style: Intl.NumberFormatOptions = format
    ? { style: 'currency', currency: format.currency }
    : { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  const signDisplay = isShowSign ? 'exceptZero' : 'auto';
  return new Intl.NumberFormat(document.documentElement.lang, { ...style, signDisplay }).format(
    Number(amount),
  );
}

/** Magento's later name for `formatPrice`. @api */
export const formatPriceLocale = formatPrice;
