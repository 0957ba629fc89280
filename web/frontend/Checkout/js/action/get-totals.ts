import storage, { type StorageRequest } from 'mage/storage';
import errorProcessor from '../model/error-processor';
import quote from '../model/quote';
import totals from '../model/totals';
import urlBuilder from '../model/url-builder';
import type { Totals } from '../types';

/** Reloads the totals, and shows them unless a callback gives false. @api */
export default function getTotals(callbacks: (() => unknown)[] = []): StorageRequest<Totals> {
  totals.isLoading(true);
  return storage
    .get<Totals>(urlBuilder.cartUrl('totals'))
    .done((data) => callbacks.every((callback) => callback() !== false) && quote.setTotals(data))
    .fail((failure) => errorProcessor.process(failure))
    .always(() => totals.isLoading(false));
}
