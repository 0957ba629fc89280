import ko, { type ObservableArray } from 'knockout';
import { insert, remove } from 'mage/utils/arrays';
import registry from '../registry/registry';
import Element, { type UiElement } from './element/element';

/** A component, or the name of one that may not exist yet. */
type Child = UiElement | string;

/** An index in a sparse list, or a sibling. @api */
export type ChildPosition = number | string | { before?: Child; after?: Child };

/** @api */
export interface UiCollection extends UiElement {
  /** All children, those of regions too. */
  elems: ObservableArray<UiElement>;
  regions: Record<string, ObservableArray<UiElement>>;
  /** How many children the layout declares. */
  initChildCount?: number;
  _elems: Child[];

  /** Called once for each child, when it has joined. */
  initElement(child: UiElement): this;
  insertChild(children: Child | readonly Child[], position?: ChildPosition): this;
  removeChild(child: UiElement): this;
  destroyChildren(): this;
  getChild<Component = UiElement>(index: string): Component | undefined;
  getRegion(area: string): ObservableArray<UiElement>;
  regionHasElements(area: string): boolean;
  /** Calls a method on each child, or on the children of one that lacks it, and gives all results. */
  delegate(method: string, ...args: unknown[]): unknown[];
  _updateCollection(): this;
}

function slotOf(list: readonly Child[], child: Child | undefined): Child | undefined {
  const nameOf = (item: Child): string => (typeof item === 'string' ? item : item.name);
  return (
    child && list.find((item) => item && (item === child || (nameOf(item) && nameOf(item) === nameOf(child))))
  );
}

function place(list: Child[], child: Child, position: ChildPosition | undefined): void {
  if (typeof position === 'object' && position !== null) {
    insert(child, list, { before: slotOf(list, position.before), after: slotOf(list, position.after) });
    return;
  }
  const index = Number.parseFloat(String(position));
  insert(child, list, Number.isNaN(index) ? -1 : index);
}

function replaceIfChanged(list: ObservableArray<UiElement>, items: UiElement[]): void {
  const current = list.peek();
  if (current.length !== items.length || items.some((item, index) => item !== current[index])) list(items);
}

/** `uiCollection` and `uiComponent` @api */
export default Element.extend<UiCollection>({
  defaults: {
    template: 'ui/collection',
    regions: {},
    _elems: [],
    ignoreTmpls: { childDefaults: true },
  },

  initObservable() {
    this._super();
    return this.observe({ elems: [] });
  },

  initElement(child) {
    child.initContainer(this);
    return this;
  },

  insertChild(children, position) {
    for (const child of [children].flat()) {
      const slot = slotOf(this._elems, child) ?? child;
      place(this._elems, slot, position);
      const adopt = (component: UiElement): void => {
        const index = this._elems.indexOf(slot);
        if (index !== -1) this._elems[index] = component;
        const isNew = index !== -1 && !this.elems.peek().includes(component);
        this._updateCollection();
        if (isNew) this.initElement(component);
      };
      if (typeof child === 'string') registry.get(child, adopt);
      else adopt(child);
    }
    return this;
  },

  removeChild(child) {
    remove(this._elems, child);
    remove(child.containers, this);
    return this._updateCollection();
  },

  destroyChildren() {
    const children = this.elems.peek();
    this._elems = [];
    this._updateCollection();
    for (const child of children) child.destroy();
    return this;
  },

  destroy() {
    this._super();
    this.destroyChildren();
  },

  getChild<Component>(index: string) {
    return this.elems().find((child) => String(child.index) === String(index)) as Component | undefined;
  },

  getRegion(area) {
    return (this.regions[area] ??= ko.observableArray());
  },

  regionHasElements(area) {
    return this.getRegion(area)().length > 0;
  },

  delegate(method, ...args) {
    return this.elems().flatMap((child): unknown => {
      const own: unknown = Reflect.get(child, method);
      if (typeof own === 'function') return own.apply(child, args);
      return (child as Partial<UiCollection>).delegate?.(method, ...args) ?? [];
    });
  },

  _updateCollection() {
    const children = this._elems.filter((child) => typeof child === 'object');
    const areas = new Set([
      ...Object.keys(this.regions),
      ...children.flatMap((child) => child.displayArea || []),
    ]);
    for (const area of areas) {
      replaceIfChanged(
        this.getRegion(area),
        children.filter((child) => child.displayArea === area),
      );
    }
    replaceIfChanged(this.elems, children);
    return this;
  },
});
