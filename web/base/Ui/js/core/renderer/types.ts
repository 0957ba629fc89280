import { extend, type Data } from 'mage/utils/objects';

const store: Record<string, Data> = {};

function withBases(type: Data): Data {
  const { extends: bases = [], ...own } = type as { extends?: string | string[] };
  return extend({}, ...[bases].flat().map((name) => store[name]), own);
}

/** The defaults of each node `type`. A type takes those of the earlier types that it `extends`. */
export default {
  set(types: Record<string, Data> = {}): void {
    extend(store, types);
    for (const name of Object.keys(types)) store[name] = withBases(store[name] ?? {});
  },

  get(name: string | undefined): Data {
    return store[name ?? ''] ?? {};
  },
};
