import { UserError } from '#framework/error';

/** By key. An empty selection keeps the whole value. */
type Selection = Map<string, Selection>;

function parse(text: string): Selection {
  const refuse = (): never => {
    throw new UserError('"fields" must look like items[sku,name],total_count, and "%1" does not.', text);
  };
  const root: Selection = new Map();
  const open = [root];
  let latest: Selection | undefined;
  for (const token of text.match(/\w+|\S/g) ?? []) {
    const current = open.at(-1) ?? root;
    if (/\w/.test(token)) {
      latest = current.get(token) ?? new Map();
      current.set(token, latest);
      continue;
    }
    if (token === '[') open.push(latest ?? refuse());
    else if (token === ']' && open.length > 1) open.pop();
    else if (token !== ',') refuse();
    latest = undefined;
  }
  return open.length === 1 ? root : refuse();
}

function select(value: unknown, selection: Selection): unknown {
  if (selection.size === 0 || typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => select(item, selection));
  const kept = Object.entries(value).flatMap(([key, child]) => {
    const below = selection.get(key);
    return below ? [[key, select(child, below)]] : [];
  });
  return Object.fromEntries(kept);
}

/** What cuts an answer down to `?fields=items[sku],total_count`. @throws UserError for a malformed list. */
export function fieldSelector(fields: unknown): (answer: unknown) => unknown {
  if (typeof fields !== 'string') return (answer) => answer;
  const selection = parse(fields);
  return (answer) => select(answer, selection);
}
