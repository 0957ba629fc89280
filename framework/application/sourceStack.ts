import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';

const BUNDLE_POSITION = /(file:\/\/\S+?\/application\.mjs)\?[^:]*:(\d+):(\d+)/g;

const maps = new Map<string, SourceMap | undefined>();

function readMap(bundle: string): SourceMap | undefined {
  try {
    return new SourceMap(JSON.parse(readFileSync(new URL(`${bundle}.map`), 'utf8')) as SourceMapPayload);
  } catch {
    return undefined;
  }
}

/**
 * Turns a stack's positions in the bundle into positions in the source.
 * Workers run without Node's own support for this, which keeps every library's map in memory.
 */
export function sourceStack(stack: string): string {
  return stack.replace(BUNDLE_POSITION, (position, bundle: string, line: string, column: string) => {
    if (!maps.has(bundle)) maps.set(bundle, readMap(bundle));
    const entry = maps.get(bundle)?.findEntry(Number(line) - 1, Number(column) - 1);
    if (!entry || !('originalSource' in entry)) return position;
    return `${new URL(entry.originalSource, bundle).pathname}:${entry.originalLine + 1}`;
  });
}
