import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { formatMoney } from '#modules/Directory/Api/money';
import { pictureSource } from '#modules/Media/Api/pictureUrl';
import type { Totals, TotalsItem } from '#modules/Quote/Api/Totals';

const IMAGE_WIDTH = 120;

export interface ItemImage {
  src: string;
  srcset: string;
  width: number;
  height: number;
}

/** A cart item as the storefront prints it. */
export interface ItemView {
  id: number;
  productId: number;
  typeId: string;
  sku: string;
  name: string;
  url?: string;
  image: ItemImage | null;
  options: { label: string; value: string }[];
  qty: string;
  /** Formatted, and empty for what is no longer on sale. */
  price: string;
  rowTotal: string;
  problem?: string;
  notice?: string;
}

export function itemImage(file: string | null | undefined): ItemImage | null {
  if (!file) return null;
  const { srcSet, ...source } = pictureSource(file, IMAGE_WIDTH);
  return { ...source, srcset: srcSet };
}

export function itemView(line: TotalsItem, { showsPricesInclTax, quoteCurrencyCode }: Totals): ItemView {
  const { item, productId, typeId, sku, name, problem, backorderedQty } = line;
  const format = (net: string, gross: string): string =>
    line.isPriced ? formatMoney(showsPricesInclTax ? gross : net, quoteCurrencyCode) : '';
  return {
    ...{ productId, typeId, sku, name, problem },
    id: item.id,
    url: line.urlPath ? url(line.urlPath) : undefined,
    image: itemImage(line.picture?.file),
    options: line.displayOptions,
    qty: item.qty,
    price: format(line.price, line.priceInclTax),
    rowTotal: format(line.rowTotal, line.rowTotalInclTax),
    notice: backorderedQty > 0 ? __('%1 on backorder, to be sent later.', backorderedQty) : undefined,
  };
}
