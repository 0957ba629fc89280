import type { AsyncAccessor } from '../../registry/registry';
import type { UiClass } from '../class';
import type { UiCollection } from '../collection';
import type { UiState } from '../state';
import type { Direction } from './links';

/** Space-separated names, a list of names, or names with their first values. */
export type Properties = string | readonly string[] | Record<string, unknown>;
export type Links = Record<string, unknown>;

/** @api */
export interface UiElement extends UiClass, UiState {
  name: string;
  index: string;
  /** The first segment of the name. */
  ns: string;
  parentName: string;
  dataScope: string;
  parentScope: string;
  template: string;
  displayArea?: string;
  provider: string;
  /** The provider, if it existed when this component was made. */
  source: UiElement | undefined;
  containers: UiCollection[];
  tracks: Record<string, boolean>;
  imports: Links;
  exports: Links;
  links: Links;
  listens: Links;
  modules: Links;
  statefull: Record<string, boolean | string>;
  storageConfig: { provider: string; namespace: string; path: string };
  storage: AsyncAccessor<UiState>;
  /** Of the components that share it, only one has a true `uniqueProp`. */
  uniqueNs?: string;
  uniqueProp?: string;
  hasUnique?: boolean;

  initObservable(): this;
  initModules(): this;
  initStatefull(): this;
  initLinks(): this;
  initUnique(): this;
  initContainer(parent: UiCollection): this;
  observe(properties: Properties | boolean, trackedProperties?: Properties): this;
  track(properties: Properties): this;
  isTracked(property: string): boolean;
  requestModule<Component = UiElement>(query: string): AsyncAccessor<Component>;
  setLinks(links: Links, direction: Direction): this;
  setListeners(listeners: Links): this;
  setStatefull(property: string, path?: string | boolean): this;
  store(property: string, value?: unknown): this;
  getStored(property: string): unknown;
  removeStored(property: string): this;
  setUnique(): this;
  onUniqueUpdate(name: string): void;
  getTemplate(): string;
  hasTemplate(): boolean;
  /** Triggers an event here and on every ancestor, until a listener returns false. */
  bubble(name: string, ...args: unknown[]): boolean;
  destroy(): void;
}
