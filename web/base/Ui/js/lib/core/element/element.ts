import ko from 'knockout';
import { fullPath } from 'mage/utils/paths';
import '../../knockout/bootstrap';
import registry from '../../registry/registry';
import Class, { type Definition } from '../class';
import state from '../state';
import '../storage/local';
import { createObservable, isTracked, track } from '../tracking';
import { link, unlinkAll, type LinkOptions } from './links';
import type { Properties, UiElement } from './types';

export type { UiElement };

const BOTH_WAYS: LinkOptions = { directions: ['imports', 'exports'], copiesAtStart: true };

function words(text: unknown): string[] {
  return typeof text === 'string' ? text.split(/\s+/).filter(Boolean) : [];
}

function withValues(owner: object, properties: Properties): [string, unknown][] {
  const names = typeof properties === 'string' ? words(properties) : properties;
  return Array.isArray(names) ? names.map((name) => [name, Reflect.get(owner, name)]) : Object.entries(names);
}

/** `uiElement` @api */
export default Class.extend<UiElement>({
  ...(state as Definition<UiElement>),

  defaults: {
    name: '',
    ns: '${ $.name.split(".")[0] }',
    provider: '',
    template: '',
    containers: [],
    tracks: {},
    imports: {},
    exports: {},
    links: {},
    listens: {},
    statefull: {},
    modules: { storage: '${ $.storageConfig.provider }' },
    storageConfig: {
      provider: 'localStorage',
      namespace: '${ $.name }',
      path: '${ $.storageConfig.provider }:${ $.storageConfig.namespace }',
    },
  },

  initialize() {
    this._super();
    return this.initObservable().initModules().initStatefull().initLinks().initUnique();
  },

  initObservable() {
    for (const [name, isOn] of Object.entries(this.tracks)) if (isOn) this.track(name);
    return this;
  },

  initModules() {
    for (const [name, query] of Object.entries(this.modules)) {
      if (query && typeof query === 'string') Reflect.set(this, name, this.requestModule(query));
    }
    if (typeof this.source !== 'function') this.source = registry.get(this.provider);
    return this;
  },

  initStatefull() {
    for (const [name, path] of Object.entries(this.statefull)) if (path) this.setStatefull(name, path);
    return this;
  },

  initLinks() {
    this.setListeners(this.listens);
    for (const [name, address] of Object.entries(this.links)) link(this, name, address, BOTH_WAYS);
    return this.setLinks(this.exports, 'exports').setLinks(this.imports, 'imports');
  },

  initUnique() {
    this.hasUnique = Boolean(this.uniqueProp && this.uniqueNs);
    if (this.uniqueNs) this.source?.on(`params.${this.uniqueNs}`, this.onUniqueUpdate.bind(this), this);
    return this;
  },

  initContainer(parent) {
    this.containers.push(parent);
    return this;
  },

  observe(properties, trackedProperties = []) {
    if (properties === true) return this.track(trackedProperties);
    for (const [name, value] of withValues(this, properties || trackedProperties)) {
      if (this.isTracked(name) || ko.isObservable(Reflect.get(this, name))) {
        if (!ko.isObservable(value)) this.set(name, value);
      } else Reflect.set(this, name, ko.isObservable(value) ? value : createObservable(value));
    }
    return this;
  },

  track(properties) {
    for (const [name, value] of withValues(this, properties)) track(this, name, value);
    return this;
  },

  isTracked(property) {
    return isTracked(this, property);
  },

  requestModule(query) {
    return registry.async(query);
  },

  setLinks(links, direction) {
    for (const [name, address] of Object.entries(links)) {
      link(this, name, address, { directions: [direction], copiesAtStart: true });
    }
    return this;
  },

  setListeners(listeners) {
    for (const [addresses, methods] of Object.entries(listeners)) {
      const pairs = words(addresses).flatMap((address) => words(methods).map((name) => ({ name, address })));
      for (const { name, address } of pairs) {
        link(this, name, address, { directions: ['imports'], copiesAtStart: false });
      }
    }
    return this;
  },

  setStatefull(property, path) {
    link(
      this,
      property,
      typeof path === 'string' ? path : `${this.storageConfig.path}.${property}`,
      BOTH_WAYS,
    );
    return this;
  },

  store(property, value) {
    this.storage('set', fullPath(this.storageConfig.namespace, property), value ?? this.get(property));
    return this;
  },

  getStored(property) {
    return this.storage()?.get(fullPath(this.storageConfig.namespace, property));
  },

  removeStored(property) {
    this.storage('remove', fullPath(this.storageConfig.namespace, property));
    return this;
  },

  setUnique() {
    if (this.uniqueProp && this.get(this.uniqueProp)) this.source?.set(`params.${this.uniqueNs}`, this.name);
    return this;
  },

  onUniqueUpdate(name) {
    if (this.uniqueProp) this.set(this.uniqueProp, name === this.name);
  },

  getTemplate() {
    return this.template;
  },

  hasTemplate() {
    return Boolean(this.template);
  },

  bubble(name, ...args) {
    if (!this.trigger(name, ...args)) return false;
    return !this.containers.map((parent) => parent.bubble(name, ...args)).includes(false);
  },

  destroy() {
    unlinkAll(this);
    this.off();
    if (this.hasUnique) this.source?.off(this);
    if (registry.get(this.name) === this) registry.remove(this.name);
    for (const parent of [...this.containers]) parent.removeChild(this);
  },
});
