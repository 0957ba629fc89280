import ko, { type Observable, type ObservableArray } from 'knockout';
import $t from 'mage/translate';
import Base, { type Listing } from 'Cerise_Ui/js/grid/listing';
import type { Details } from './details';
import type { Uploader } from './uploader';

/** A row of the gallery. `file` is what records keep, and `url` is the full size. @api */
export type Picture = Record<'file' | 'name' | 'type' | 'url' | 'thumbnail', string> &
  Record<'id' | 'size' | 'width' | 'height', number> & { title: string | null };

export interface Tiles extends Listing {
  details: Observable<Details | undefined>;
  uploader: Observable<Uploader | undefined>;
  /** Set while the gallery is open for choosing. A click then chooses, and the choice outlasts a search. */
  picker: Observable<{ multiple: boolean; accept(): void } | undefined>;
  picked: ObservableArray<Picture>;
  /** The position of the one tile that Tab reaches. */
  active: Observable<number>;
  orders(): { value: string; label: string }[];
  order(): string;
  onOrder(data: unknown, event: Event): void;
  isChosen(picture: Picture): boolean;
  tabIndex(position: number): number;
  onClick(picture: Picture): void;
  onDoubleClick(picture: Picture): void;
  onKeydown(data: unknown, event: KeyboardEvent): boolean;
}

export default Base.extend<Tiles>({
  defaults: { template: 'Cerise_MediaGallery/tiles' },

  initObservable() {
    this._super();
    this.details = this.findPart('details');
    this.uploader = this.findPart('uploader');
    this.picker = ko.observable();
    this.picked = ko.observableArray<Picture>();
    this.active = ko.observable(0);
    return this;
  },

  orders: () => [
    { value: 'created_at desc', label: $t('Newest first') },
    { value: 'created_at asc', label: $t('Oldest first') },
    { value: 'name asc', label: $t('By file name') },
    { value: 'size desc', label: $t('Largest first') },
  ],

  order() {
    const { sorting } = this.source.view();
    return `${sorting?.field} ${sorting?.direction}`;
  },

  onOrder(_data, { target }) {
    const [field = '', direction] = (target as HTMLSelectElement).value.split(' ');
    this.source.update({ sorting: { field, direction: direction === 'asc' ? 'asc' : 'desc' } });
  },

  isChosen(picture) {
    if (this.picker()) return this.picked().some(({ id }) => id === picture.id);
    return this.selections()?.isSelected(picture) ?? false;
  },

  tabIndex(position) {
    return position === Math.min(this.active(), this.source.rows().length - 1) ? 0 : -1;
  },

  onClick(picture) {
    const picker = this.picker();
    if (!picker) void this.details()?.open(picture.id);
    else if (!picker.multiple) this.picked([picture]);
    else if (this.isChosen(picture)) this.picked.remove(({ id }) => id === picture.id);
    else this.picked.push(picture);
  },

  onDoubleClick(picture) {
    if (!this.picker()) return;
    if (!this.isChosen(picture)) this.picked.push(picture);
    this.picker()?.accept();
  },

  onKeydown(_data, event) {
    const list = event.currentTarget as HTMLElement;
    const tiles = list.querySelectorAll<HTMLElement>('.media-tile-open');
    const { gridTemplateColumns, direction } = getComputedStyle(list);
    const perRow = gridTemplateColumns.split(' ').length;
    const forward = direction === 'rtl' ? -1 : 1;
    const from = this.active();
    const targets: Record<string, number> = {
      ArrowRight: from + forward,
      ArrowLeft: from - forward,
      ArrowDown: from + perRow,
      ArrowUp: from - perRow,
      Home: 0,
      End: tiles.length - 1,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.metaKey) return true;
    tiles[target]?.focus();
    return false;
  },
});
