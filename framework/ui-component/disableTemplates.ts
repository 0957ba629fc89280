import { argumentType, childrenNamed, type XmlNode } from '#framework/xml';
import type { UiConfig } from './UiNode';
import { isRecord } from './values';

const MARKER = '__disableTmpl';

type Path = readonly string[];

const isTemplate = (text: unknown): text is string => typeof text === 'string' && text.includes('${');
const idOf = (path: Path, text?: string): string => JSON.stringify([path, text]);

/** The templates that XML wrote, each with its place: keys by their path, values by path and text. */
function authoredTemplates(items: readonly XmlNode[], parent: Path): string[] {
  return items.flatMap((node) => {
    const name = node.attributes['name'] ?? '';
    const path = [...parent, name];
    return [
      ...(isTemplate(name) ? [idOf(path)] : []),
      ...(argumentType(node) === 'string' && isTemplate(node.text) ? [idOf(path, node.text)] : []),
      ...authoredTemplates(childrenNamed(node, 'item'), path),
    ];
  });
}

function isOptedIn(owner: object, key: string): boolean {
  const marker: unknown = Reflect.get(owner, MARKER);
  return isRecord(marker) && marker[key] === false;
}

/** Whether a value holds templates that may run, and templates that may not. */
function survey(value: unknown, path: Path, authored: ReadonlySet<string>): Set<'live' | 'dead'> {
  if (isTemplate(value)) return new Set([authored.has(idOf(path, value)) ? 'live' : 'dead']);
  const found = new Set<'live' | 'dead'>();
  if (typeof value !== 'object' || value === null) return found;
  for (const [key, child] of Object.entries(value)) {
    if (isOptedIn(value, key)) {
      found.add('live');
      continue;
    }
    if (isTemplate(key)) found.add(authored.has(idOf([...path, key])) ? 'live' : 'dead');
    for (const kind of survey(child, [...path, key], authored)) found.add(kind);
  }
  return found;
}

function mark(owner: UiConfig, parent: Path, authored: ReadonlySet<string>): UiConfig {
  const marked = { ...owner };
  const dead: string[] = [];
  for (const [key, value] of Object.entries(owner)) {
    if (key === MARKER || isOptedIn(owner, key)) continue;
    const path = [...parent, key];
    const found = survey(value, path, authored);
    const hasDeadKey = isTemplate(key) && !authored.has(idOf(path));
    if (!hasDeadKey && !found.has('dead')) continue;
    if (!hasDeadKey && found.has('live') && isRecord(value)) marked[key] = mark(value, path, authored);
    else dead.push(key);
  }
  if (dead.length === 0 || owner[MARKER] === true) return marked;
  const flags = Object.fromEntries(dead.map((key) => [key, true]));
  return { ...marked, [MARKER]: { ...(owner[MARKER] as object), ...flags } };
}

/**
 * Marks every `${ }` that XML did not write, so that the browser leaves it as text.
 * The mark goes as high as it can, which keeps it out of a record's data.
 */
export function disableTemplates(config: UiConfig, items: readonly XmlNode[]): UiConfig {
  return mark(config, [], new Set(authoredTemplates(items, [])));
}
