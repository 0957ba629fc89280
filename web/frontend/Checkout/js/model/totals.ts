import ko from 'knockout';
import type { Segment } from '../types';
import quote from './quote';

const items = ko.pureComputed(() => quote.totals().items);

/** @api */
export default {
  totals: quote.totals,
  isLoading: ko.observable(false),
  getItems: () => items,
  getSegment: (code: string): Segment | null =>
    quote.totals().total_segments.find((segment) => segment.code === code) ?? null,
};
