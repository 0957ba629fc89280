import { copy, isData, type Data } from './objects';
import { fullPath } from './paths';

const MARK = '__disableTmpl';
const EXPRESSION = /\$\{([\s\S]+?)\}/g;
const MAX_PASSES = 10;

type Visitor = (holder: Data, key: string) => void;
type IsIgnored = (path: string) => boolean;

const compiled = new Map<string, ($: object) => unknown>();

/** Visits every property that `__disableTmpl` does not cover, children before parents. */
function visitLive(holder: Data, visit: Visitor, isIgnored: IsIgnored, path = ''): void {
  const mark = holder[MARK] as Data | boolean | undefined;
  if (mark === true) return;
  for (const [key, value] of Object.entries(holder)) {
    const keyPath = fullPath(path, key);
    if (key === MARK || (mark && mark[key] === true) || isIgnored(keyPath)) continue;
    if (isData(value)) visitLive(value, visit, isIgnored, keyPath);
    visit(holder, key);
  }
}

/** Lets `${ }` work in the strings of a configuration that comes from source code or XML. */
export function trustTemplates(config: object, isIgnored: IsIgnored = () => false): void {
  const trust: Visitor = (holder, key) => {
    for (const text of [key, holder[key]]) {
      if (typeof text === 'string' && text.includes('${')) ceriseAmd.templates.add(text);
    }
  };
  visitLive(config as Data, trust, isIgnored);
}

/** The trusted part of a string: all of it, or a start such as `${ $.provider }:` to which code added a path. */
function trustedPart(text: unknown): string | undefined {
  if (typeof text !== 'string' || !text.includes('${')) return undefined;
  if (ceriseAmd.templates.has(text)) return text;
  return [...ceriseAmd.templates].find((template) => /[:.]$/.test(template) && text.startsWith(template));
}

function render(text: string, scope: object): string {
  const template = trustedPart(text) ?? '';
  const rendered = template.replace(EXPRESSION, (_match, expression: string) => {
    const evaluate =
      compiled.get(expression) ?? (new Function('$', `return (${expression});`) as ($: object) => unknown);
    compiled.set(expression, evaluate);
    return String(evaluate(scope));
  });
  return rendered + text.slice(template.length);
}

/** Templates may read each other, so each is rendered from its source until none changes. No result is evaluated. */
function renderUntilStable(
  slots: readonly { holder: Data; key: string; source: string }[],
  scope: object,
): void {
  for (let pass = 0; pass < MAX_PASSES; pass += 1) {
    let hasChanged = false;
    let failure: Error | undefined;
    for (const { holder, key, source } of slots) {
      try {
        const value = render(source, scope);
        hasChanged ||= value !== holder[key];
        holder[key] = value;
      } catch (cause) {
        failure = new Error(`Cannot evaluate "${source}": ${String(cause)}`);
      }
    }
    if (hasChanged) continue;
    if (failure) throw failure;
    return;
  }
}

function removeMarks(holder: Data, isIgnored: IsIgnored, path = ''): void {
  delete holder[MARK];
  for (const [key, value] of Object.entries(holder)) {
    if (isData(value) && !isIgnored(fullPath(path, key))) removeMarks(value, isIgnored, fullPath(path, key));
  }
}

/** Evaluates `${ }` in values and keys, in place. `$` is `config` itself and `$.$data` is `data`. */
export function renderInPlace(config: Data, data: object, isIgnored: IsIgnored): void {
  const slots: { holder: Data; key: string; source: string }[] = [];
  const keys: [Data, string][] = [];
  const collect: Visitor = (holder, key) => {
    if (trustedPart(holder[key])) slots.push({ holder, key, source: String(holder[key]) });
    if (trustedPart(key)) keys.push([holder, key]);
  };
  visitLive(config, collect, isIgnored);
  removeMarks(config, isIgnored);

  const scope = Object.assign(Object.create(config) as object, { $data: data });
  renderUntilStable(slots, scope);
  for (const [holder, key] of keys) {
    holder[render(key, scope)] = holder[key];
    delete holder[key];
  }
}

/** A copy of `source` with its `${ }` evaluated. `$` is the source itself, and `$.$data` is `data`. */
export function template<Source>(source: Source, data: object = {}): Source {
  if (typeof source === 'string') return render(source, { ...data, $data: data }) as Source;
  const result = copy(source);
  if (!isData(result)) return result;
  const ignored = (result['ignoreTmpls'] ?? {}) as Data;
  renderInPlace(result, data, (path) => Boolean(ignored[path]));
  return result;
}
