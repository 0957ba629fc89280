import ko, { type Observable } from 'knockout';
import Part, { type GridPart } from '../part';

const TYPING_PAUSE_MS = 250;

export interface Search extends GridPart {
  placeholder?: string;
  inputValue: Observable<string>;
  apply(): void;
}

export default Part.extend<Search>({
  defaults: { template: 'ui/grid/search' },

  initObservable() {
    this._super();
    const applied = ko.pureComputed(() => this.source.view().search);
    this.inputValue = ko.observable(applied());
    applied.subscribe((search) => {
      if (search !== this.inputValue().trim()) this.inputValue(search);
    });
    let timer: number | undefined;
    this.inputValue.subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => this.apply(), TYPING_PAUSE_MS);
    });
    return this;
  },

  apply() {
    const search = this.inputValue().trim();
    if (search !== this.source.view().search) this.source.update({ search });
  },
});
