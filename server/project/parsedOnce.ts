import { readFileSync } from 'node:fs';

/**
 * A reader that parses a file again only when its text has changed, which keeps rebuilds short.
 * Callers share the result, so they must not change it.
 */
export function parsedOnce<T>(
  parse: (text: string, shownPath: string) => T,
): (path: string, shownPath: string) => T {
  const known = new Map<string, { text: string; value: T }>();
  return (path, shownPath) => {
    const text = readFileSync(path, 'utf8');
    const earlier = known.get(shownPath);
    if (earlier?.text === text) return earlier.value;
    const value = parse(text, shownPath);
    known.set(shownPath, { text, value });
    return value;
  };
}
