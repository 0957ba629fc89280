import ko, { type Observable, type ObservableArray } from 'knockout';
import $t from 'mage/translate';
import alert from 'Cerise_Ui/js/modal/alert';
import type { SavedView } from '#modules/Ui/Model/bookmarks';
import { afterConfirming } from '../../follow';
import { post } from '../../http';
import Part, { type GridPart } from '../../part';
import type { ViewState } from '../../provider';

const DEFAULT_INDEX = 'default';

/** The user's saved views, and the working state that the listing reopens with. */
export interface Bookmarks extends GridPart {
  saveUrl: string;
  deleteUrl: string;
  savedViews: SavedView[];
  views: ObservableArray<SavedView>;
  activeIndex: Observable<string>;
  newLabel: Observable<string>;
  queue: Promise<unknown>;
  activeView(): SavedView | undefined;
  isCustom(): boolean;
  hasChanges(): boolean;
  applyView(view: SavedView): void;
  saveView(index: string, label: string): Promise<void>;
  saveAsNew(form: HTMLFormElement): void;
  updateActive(): void;
  removeActive(): void;
  /** Requests go one after another, so that the last change is the one that stays. */
  send(url: string, data: () => string): Promise<unknown>;
}

function comparable({ filters, search, sorting, paging, columns, positions }: ViewState): string {
  const sorted = (record: object): unknown => Object.entries(record).sort();
  return JSON.stringify([sorted(filters), search, sorting, paging.pageSize, sorted(columns), positions]);
}

function showError(error: Error): void {
  alert({ title: $t('The view was not changed'), content: error.message });
}

/** Losing the working state is not worth an interruption, and the next change sends it again. */
function ignore(): void {}

export default Part.extend<Bookmarks>({
  defaults: {
    template: 'ui/grid/controls/bookmarks',
    savedViews: [],
    activeIndex: DEFAULT_INDEX,
    newLabel: '',
  },

  initObservable() {
    this._super();
    const standard = { index: DEFAULT_INDEX, label: $t('All'), data: this.source.defaultView };
    this.views = ko.observableArray([standard, ...this.savedViews]);
    this.queue = Promise.resolve();
    this.source.view.subscribe(() => {
      this.send(this.saveUrl, () => JSON.stringify({ current: this.source.view() })).catch(ignore);
    });
    return this.observe('activeIndex newLabel');
  },

  activeView() {
    return this.views().find(({ index }) => index === this.activeIndex());
  },

  isCustom() {
    return this.activeIndex() !== DEFAULT_INDEX;
  },

  hasChanges() {
    return comparable(this.source.view()) !== comparable(this.activeView()?.data ?? this.source.defaultView);
  },

  applyView({ index, data }) {
    this.activeIndex(index);
    this.source.view({ ...data, paging: { ...data.paging, current: 1 } });
    this.send(this.saveUrl, () => JSON.stringify({ activeIndex: index })).catch(ignore);
  },

  async saveView(index, label) {
    const view = { index, label, data: this.source.view() };
    await this.send(this.saveUrl, () => JSON.stringify({ views: { [index]: view } }));
    const earlier = this.views().find((other) => other.index === index);
    if (earlier) this.views.replace(earlier, view);
    else this.views.push(view);
    this.activeIndex(index);
  },

  saveAsNew(form) {
    const label = this.newLabel().trim();
    if (label === '') return;
    form.closest('details')?.removeAttribute('open');
    this.saveView(`_${Date.now()}`, label).then(() => this.newLabel(''), showError);
  },

  updateActive() {
    const view = this.activeView();
    if (view) this.saveView(view.index, view.label).catch(showError);
  },

  removeActive() {
    const [standard] = this.views();
    const view = this.activeView();
    if (!view || !standard) return;
    const remove = (): void => {
      this.views.remove(view);
      this.applyView(standard);
    };
    const question = {
      title: $t('Delete view'),
      message: $t('Delete the view "%1"? Its records stay.', view.label),
    };
    afterConfirming(question, () => this.send(this.deleteUrl, () => view.index).then(remove, showError));
  },

  send(url, data) {
    const request = this.queue.then(() =>
      post(url, { namespace: this.ns, data: data() }, { keepalive: true }),
    );
    this.queue = request.catch(ignore);
    return request;
  },
});
