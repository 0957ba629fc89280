import ko, { type Observable } from 'knockout';
import Collection, { type UiCollection } from 'uiComponent';
import registry from 'uiRegistry';
import type { GridProvider } from './provider';

/** What every part of a grid extends. */
export interface GridPart extends UiCollection {
  source: GridProvider;
  /** Another part of the same listing, by its `gridRole` or by a registry query, once it exists. */
  findPart<Part>(role: string, query?: string): Observable<Part | undefined>;
}

export default Collection.extend<GridPart>({
  /** Parts derive their observables from the provider, so they need it sooner than other components. */
  initObservable() {
    this.source = registry.get<GridProvider>(this.provider) as GridProvider;
    return this._super();
  },

  findPart<Part>(gridRole: string, query?: string) {
    const part = ko.observable<Part | undefined>();
    registry.get<Part>(query || { ns: this.ns, gridRole }, (found) => part(found));
    return part;
  },
});
