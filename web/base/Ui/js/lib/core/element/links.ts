import ko from 'knockout';
import { copy } from 'mage/utils/objects';
import { compare } from 'mage/utils/paths';
import registry from '../../registry/registry';
import type { UiState } from '../state';

export type Direction = 'imports' | 'exports';

type Owner = UiState & { name: string };

interface End {
  component: UiState;
  path: string;
}

/** Shared by both directions of a two-way link, so that a value is not sent back to where it came from. */
interface Channel {
  delivery?: { to: UiState; path: string; value: unknown };
}

export interface LinkOptions {
  directions: Direction[];
  copiesAtStart: boolean;
}

const sources = new WeakMap<Owner, Set<UiState>>();
const unlinked = new WeakSet<Owner>();

function deliver({ component, path }: End, value: unknown, rest: unknown[]): unknown {
  const current: unknown = Reflect.get(component, path);
  if (typeof current === 'function' && !ko.isObservable(current)) {
    return current.call(component, value, ...rest);
  }
  component.set(path, value);
}

function connect(owner: Owner, from: End, to: End, link: Channel & LinkOptions & { negates: boolean }): void {
  const send = (given: unknown, ...rest: unknown[]): unknown => {
    const outer = link.delivery;
    const isEcho =
      outer?.to === from.component && outer.path === from.path && compare(outer.value, given).equal;
    if (isEcho) return;
    const value = link.negates ? !given : given;
    link.delivery = { to: to.component, path: to.path, value };
    try {
      return deliver(to, link.copiesAtStart ? copy(value) : value, rest);
    } finally {
      link.delivery = outer;
    }
  };
  from.component.on(from.path, send, owner);
  sources.set(owner, (sources.get(owner) ?? new Set<UiState>()).add(from.component));

  const initial = link.copiesAtStart ? from.component.get(from.path) : undefined;
  if (initial !== undefined && initial !== null) send(initial);
}

/** Links a property to an address, `[!][<registry query>:]<path>`, once that component exists. */
export function link(owner: Owner, property: string, address: unknown, options: LinkOptions): void {
  if (typeof address !== 'string' || address === '') return;
  const [, negation, query, path = ''] = /^(!?)(?:(.*):)?(.*)$/s.exec(address) ?? [];
  const channel = { ...options, negates: negation === '!' };
  const local = { component: owner, path: property };

  const attach = (component: UiState): void => {
    if (unlinked.has(owner)) return;
    for (const direction of options.directions) {
      if (direction === 'imports') connect(owner, { component, path }, local, channel);
      else connect(owner, local, { component, path }, channel);
    }
  };
  if (query === undefined || query === owner.name) attach(owner);
  else if (query) registry.get(query, attach);
}

export function unlinkAll(owner: Owner): void {
  unlinked.add(owner);
  for (const source of sources.get(owner) ?? []) source.off(owner);
}
