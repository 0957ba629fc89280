import ko, { type WritableComputed } from 'knockout';
import $t from 'mage/translate';
import { flatOptions, formatNumber } from '../format';
import Part, { type GridPart } from '../part';

const SIZES = [20, 30, 50, 100, 200];

export interface Paging extends GridPart {
  options?: unknown;
  sizes: number[];
  size: WritableComputed<number>;
  current: WritableComputed<number>;
  pages(): number;
  pagesLabel(): string;
  summary(): string;
  goTo(page: number): void;
}

export default Part.extend<Paging>({
  defaults: { template: 'ui/grid/paging' },

  initObservable() {
    this._super();
    const { source } = this;
    const offered = this.options ? flatOptions(this.options).map(({ value }) => Number(value)) : SIZES;
    const inUse = [source.defaultView, source.view()].map(({ paging }) => paging.pageSize);
    this.sizes = [...new Set([...offered, ...inUse])].sort((first, second) => first - second);
    this.size = ko.pureComputed({
      read: () => source.view().paging.pageSize,
      write: (pageSize: number) => {
        if (pageSize !== this.size()) source.update({ paging: { pageSize, current: 1 } });
      },
    });
    this.current = ko
      .pureComputed({
        read: () => source.view().paging.current,
        write: (page: number) => this.goTo(Number(page)),
      })
      .extend({ notify: 'always' });
    return this;
  },

  pages() {
    return Math.max(1, Math.ceil(this.source.totalRecords() / this.size()));
  },

  pagesLabel() {
    return $t('of %1', formatNumber(this.pages()));
  },

  summary() {
    const total = this.source.totalRecords();
    const last = Math.min(this.current() * this.size(), total);
    const first = Math.min((this.current() - 1) * this.size() + 1, last);
    return $t('%1–%2 of %3', formatNumber(first), formatNumber(last), formatNumber(total));
  },

  goTo(page) {
    const current = Math.min(Math.max(Math.trunc(page) || 1, 1), this.pages());
    this.source.update({ paging: { pageSize: this.size(), current } });
  },
});
