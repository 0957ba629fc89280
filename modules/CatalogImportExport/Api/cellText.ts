import { decodeHTMLStrict } from 'entities';
import { UserError } from '#framework/error';

/** For text that is shown as text: `&trade;` becomes ™, and `R&D` stays. */
export function plainText(text: string): string {
  return (text.includes('&') ? decodeHTMLStrict(text) : text).trim();
}

/** The form in which two names count as the same. */
export function keyOf(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

const ENCLOSED = /^"(?:[^"]|"")*"(?:\|"(?:[^"]|"")*")*$/;

function unquote(value: string): string {
  if (!ENCLOSED.test(value)) return value;
  return [...value.matchAll(/"((?:[^"]|"")*)"/g)]
    .map(([, text = '']) => text.replaceAll('""', '"'))
    .join('|');
}

/** Reads `a=1,b="x, y"`. A piece that starts no pair belongs to the value before it, as in `a=green,white`. */
export function readPairs(text: string, separator: string): Map<string, string> {
  const pairs: [code: string, value: string][] = [];
  let isInQuotes = false;
  for (const piece of text.split(separator)) {
    const start: RegExpExecArray | null = isInQuotes ? null : /^\s*([a-z]\w*)\s*=\s*(.*)$/is.exec(piece);
    if (start) pairs.push([start[1]?.toLowerCase() ?? '', start[2] ?? '']);
    const pair = pairs.at(-1);
    if (!pair) throw new UserError('"%1" is not of the form code=value.', piece.slice(0, 80));
    if (!start) pair[1] += separator + piece;
    isInQuotes = pair[1].startsWith('"') && pair[1].split('"').length % 2 === 0;
  }
  const last = pairs.at(-1) as [string, string];
  if (isInQuotes) throw new UserError('The quotation mark after "%1=" is never closed.', last[0]);
  if (text.endsWith(separator)) last[1] = last[1].slice(0, -separator.length);

  const values = new Map<string, string>();
  for (const [code, value] of pairs) {
    if (values.has(code)) throw new UserError('"%1" is given twice.', code);
    values.set(code, unquote(value.trim()).trim());
  }
  return values;
}

/** The reverse of `plainText`. Each of the `reserved` characters becomes an entity, which no list is split at. */
export function cellText(text: string, reserved = ''): string {
  const literal =
    text.includes('&') && decodeHTMLStrict(text) !== text ? text.replaceAll('&', '&amp;') : text;
  return [...reserved].reduce((sofar, sign) => sofar.replaceAll(sign, `&#${sign.charCodeAt(0)};`), literal);
}

/** The items of `a,b\,c`, where a backslash keeps the separator as text. */
export function readList(text: string, separator: string): string[] {
  const items: string[] = [];
  for (const piece of text.split(separator)) {
    const last = items.at(-1);
    if (last?.endsWith('\\')) items[items.length - 1] = last.slice(0, -1) + separator + piece;
    else items.push(piece);
  }
  return items.map((item) => item.trim()).filter((item) => item !== '');
}

export function writeList(items: readonly string[]): string {
  return items.map((item) => item.replaceAll(',', '\\,').replace(/\\$/, '\\ ')).join(',');
}

/** Reads `a=1,b=2|a=3,b="x|y"`. */
export function readEntries(text: string, separator: string): Map<string, string>[] {
  const entries = text.match(/(?:=\s*"[^"]*(?:""[^"]*)*"|[^|=]+|=)+/g) ?? [];
  return entries.filter((entry) => entry.trim() !== '').map((entry) => readPairs(entry, separator));
}

/** The reverse of `readEntries`. Empty values are left out. */
export function writeEntries(
  entries: readonly Record<string, string | number | boolean | undefined>[],
): string {
  const pairOf = ([key, value]: [string, unknown]): string[] => {
    const text = String(typeof value === 'boolean' ? Number(value) : (value ?? ''));
    if (text === '') return [];
    return [/[,|"]/.test(text) ? `${key}="${text.replaceAll('"', '""')}"` : `${key}=${text}`];
  };
  return entries.map((entry) => Object.entries(entry).flatMap(pairOf).join(',')).join('|');
}
