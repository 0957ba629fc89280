import ko from 'knockout';
import { changesBetween, nested, nestedRemove } from 'mage/utils/paths';
import events, { type UiEvents } from './events';
import { observableOf } from './tracking';

/** Data that is read and written by dotted path, and announces its changes. @api */
export interface UiState extends UiEvents {
  get<Value = unknown>(path: string): Value;
  /** Triggers an event for each path that changed, and for its parents. */
  set(path: string, value: unknown): this;
  remove(path: string): this;
}

export function announce(state: UiState, path: string, oldValue: unknown, value: unknown): void {
  const changes = changesBetween(oldValue, value, path);
  if (changes.length === 0) return;
  // An earlier listener may have changed a value again, so each is read afresh.
  for (const change of changes) state.trigger(change.path, state.get(change.path));
  const keys = path.split('.');
  for (let depth = keys.length - 1; depth > 0; depth -= 1) {
    const parent = keys.slice(0, depth).join('.');
    const observable = observableOf(state, parent);
    if (observable) observable.valueHasMutated?.();
    else state.trigger(parent, state.get(parent), changes);
  }
}

const state: UiState = {
  ...(events as UiState),

  get(path) {
    return nested(this, path);
  },

  set(path, value) {
    const oldValue = ko.ignoreDependencies(() => this.get(path));
    nested(this, path, value);
    announce(this, path, oldValue, value);
    return this;
  },

  remove(path) {
    const oldValue = ko.ignoreDependencies(() => this.get(path));
    nestedRemove(this, path);
    announce(this, path, oldValue, undefined);
    return this;
  },
};

export default state;
