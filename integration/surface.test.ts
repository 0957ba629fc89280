import { describe, expect, it } from 'vitest';
import { eventsIn } from '#testing/surface/events';
import { publicExportsOf } from '#testing/surface/publicExports';
import { lostFacts, printReport, type Fact } from '#testing/surface/report';
import { shapeLines } from '#testing/surface/shapes';
import { parseFile } from '#testing/surface/syntax';

const RELEASED = `
  interface Options { limit?: number }
  /** @api */
  export type State = 'new' | 'paid';
  /** Finds some. @api */
  export declare function find(sku: string, options?: Options): Promise<{ id: number }[]>;
  /** @api */
  export declare class Feed { static inject: { a: 1 }; private cache; title(): string; }
  export declare function helper(): void;`;

function factsOf(declarations: string): Fact[] {
  return shapeLines(publicExportsOf(parseFile('a.d.ts', declarations))).map((line) => ['a', line]);
}

function lostBy(before: string, after: string): string[] {
  expect(RELEASED).toContain(before);
  const changed = factsOf(RELEASED.replace(before, after));
  return lostFacts(printReport(factsOf(RELEASED)), changed).map(([, line]) => line);
}

describe('the check of the public surface', () => {
  it.each([
    ['a new choice', "'paid'", "'paid' | 'sent'"],
    ['a new optional parameter', 'options?: Options', 'options?: Options, store?: number'],
    ['a new member of a result', 'id: number', 'id: number; /** Its name. */ name: string'],
    ['a new method', 'title(): string;', 'title(): string; count(): number;'],
    ['a method that became a property', 'title(): string', 'title: (store?: number) => string'],
    ['a renamed parameter', 'sku:', 'code:'],
    ['other dependencies and private members', '{ a: 1 }; private cache', '{ b: 2 }; private store'],
    ['a change to what is not public', 'helper(): void', 'other(): string'],
  ])('allows %s', (_change, before, after) => {
    expect(lostBy(before, after)).toEqual([]);
  });

  it.each([
    ['a choice that is gone', "'paid'", "'sent'", "State = | 'paid'"],
    ['a new required parameter', 'title()', 'title(store: number)', 'Feed.title(): string'],
    ['a changed member of a result', 'id: number', 'id: string', 'find().id: number'],
    ['a member that became required', 'limit?', 'limit', '~Options.limit?: number'],
    ['a method that became private', 'title()', 'private title()', 'Feed.title(): string'],
    ['a tag that is gone', 'Finds some. @api', 'Finds some.', 'find(string): Promise<{…}[]>'],
  ])('reports %s', (_change, before, after, lost) => {
    expect(lostBy(before, after)).toContain(lost);
  });

  it('finds events with their data, also when a function passes the name on', () => {
    const text =
      'function announce(name) { dispatch(name, { order }); }' +
      "announce('order_paid'); dispatch<Saved>(`${table}_saved`, data);";
    expect(eventsIn([parseFile('a.ts', text)])).toEqual(['order_paid', 'order_paid.order', '*_saved']);
  });
});
