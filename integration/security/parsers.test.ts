import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { query, sql } from '#framework/db';
import { UserError } from '#framework/error';
import { currentRequest, escapeHtml, HttpRequest, localUrl } from '#framework/http';
import { criteriaSql, type SearchFields } from '#framework/webapi';
import { parseXml, SourceError } from '#framework/xml';
import { csvRecords } from '#modules/ImportExport/Model/csvRecords';
import { dateNotation } from '#modules/ImportExport/Model/dateNotation';
import { numberNotation } from '#modules/ImportExport/Model/numberNotation';
import { safeHtml } from '#modules/Theme/Api/richText';
import { sanitizeContent } from '#modules/Widget/Model/sanitizeContent';
import { useShop } from '#testing/shop';

const shop = useShop();
const HERE = 'https://shop.example/cart';
const FORM = 'application/x-www-form-urlencoded';

/** Text made of the pieces that a format gives a meaning to. */
const soup = (...pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 });

function holds<T>(input: fc.Arbitrary<T>, check: (value: T) => unknown, numRuns = 500) {
  const property = fc.asyncProperty(input, async (value) => void (await check(value)));
  return shop.run(() => fc.assert(property, { seed: 20_301, numRuns }));
}

async function unlessRefused<T>(read: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof UserError || error instanceof SourceError) return undefined;
    throw error;
  }
}

async function fieldsOf(type: string, body: string) {
  const request = new HttpRequest(
    new Request(HERE, { method: 'POST', body, headers: { 'content-type': type } }),
  );
  await request.parse();
  return request.body;
}

async function recordsOf(pieces: Iterable<string>) {
  const records: string[][] = [];
  for await (const { cells } of csvRecords(Readable.from(pieces), ',')) records.push(cells);
  return records;
}

test('a form gives back any text under its bracketed name, and keeps a number as a key', () => {
  const text = fc.string({ unit: 'grapheme' }).filter((value) => !value.includes('\0'));
  return holds(fc.tuple(fc.nat(), text), async ([id, value]) => {
    const body = new URLSearchParams({ [`items[${id}][note]`]: value, 'list[]': value }).toString();
    expect(await fieldsOf(FORM, body)).toEqual({ items: { [id]: { note: value } }, list: [value] });
  });
});

test('a body is refused, or is something that PostgreSQL can store, and it changes no prototype', () => {
  const form = soup(
    'a',
    '[',
    ']',
    '[]',
    '[0]',
    '=',
    '&',
    '%',
    '%00',
    '\0',
    '%ED%A0',
    '__proto__',
    '[__proto__]',
  );
  const word = soup('a', '\0', '\ud800', '\udc00', '__proto__');
  const json = fc.dictionary(word, fc.oneof(word, fc.array(word)), { maxKeys: 1 });
  const bodies = fc.oneof(
    form.map((body) => [FORM, body] as const),
    json.map((value) => ['application/json', JSON.stringify(value)] as const),
  );
  return holds(bodies, async ([type, body]) => {
    const fields = await unlessRefused(() => fieldsOf(type, body));
    if (fields) await query(sql`SELECT ${JSON.stringify(fields)}::jsonb`);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});

test('a "return to" address never leads off the site', () => {
  const pieces = [
    '/',
    '//',
    '\\',
    '.',
    '..',
    '\t',
    '%2f',
    '@',
    'https:',
    'x:',
    'shop.example',
    'other.example',
  ];
  const start = fc.constantFrom('', 'https://shop.example', 'x://shop.example', 'x://shop.example/');
  const candidates = fc.tuple(start, soup(...pieces)).map((parts) => parts.join(''));
  return holds(
    candidates,
    (candidate) => {
      currentRequest.set(new HttpRequest(new Request(HERE)));
      expect(new URL(localUrl(candidate) ?? '/', HERE).origin).toBe('https://shop.example');
    },
    3000,
  );
});

test('search criteria are refused, or make a query that runs', () => {
  const fields: SearchFields = {
    name: { expression: sql`'a'::text` },
    price: { expression: sql`1.5`, type: 'number' },
    day: { expression: sql`now()`, type: 'date' },
  };
  const day = fc.constantFrom('2030-02-28', '2030-02-30', '2030-13-01', '0000-01-01');
  const time = fc.constantFrom('', ' 24:00', 'T10:61', 'T10:00+23:00', 'T10:00:00Z');
  const filters = fc.record({
    field: fc.constantFrom('name', 'price', 'day', 'constructor'),
    conditionType: fc.constantFrom('eq', 'gt', 'in', 'nin', 'like', 'nlike', 'finset', 'toString'),
    value: fc.oneof(
      soup("'", '\\', '%', ',', '-', '.', '9999999999', '$1'),
      fc.tuple(day, time).map((parts) => parts.join('')),
    ),
  });
  return holds(filters, async (filter) => {
    const criteria = { filterGroups: [{ filters: [filter] }] };
    const clauses = await unlessRefused(() => criteriaSql(criteria, fields, sql`1`));
    if (clauses) expect((await query(sql`SELECT 1 WHERE ${clauses.where}`)).length).toBeLessThan(2);
  });
});

test('XML gives back escaped text, expands no entity, and refuses the rest with a position', async () => {
  await holds(fc.string(), (text) => {
    const node = parseXml(`<a b="${escapeHtml(text)}">${escapeHtml(text)}</a>`, 'a.xml');
    expect([node.attributes['b'], node.text]).toEqual([text, text.trim()]);
  });
  const doctype = fc.constantFrom('', '<!DOCTYPE a [<!ENTITY e "expanded">]>');
  const inner = soup('<b>', '</b>', '&e;', '<![CDATA[', ']]>', '<!--', '-->', '"', '\n');
  await holds(fc.tuple(doctype, inner), async ([start, content]) => {
    const node = await unlessRefused(() => parseXml(`${start}<a>${content}</a>`, 'a.xml'));
    if (start) expect(node).toBeUndefined();
  });
});

test('CSV gives back quoted cells, and reads any text alike however it is cut', async () => {
  const cell = soup('a', '"', ',', '\n', ' ', 'é', '=').map((text) => `x${text}`);
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), { maxLength: 3 });
  await holds(table, async (rows) => expect(await recordsOf([stringify(rows)])).toEqual(rows), 200);
  const compare = async (text: string) =>
    expect(await unlessRefused(() => recordsOf([...text]))).toEqual(
      await unlessRefused(() => recordsOf([text])),
    );
  await holds(soup('a', '"', '""', ',', '\n', ' '), compare, 200);
});

test('a number or a date is read as its locale wrote it, or is refused, and never misread', async () => {
  const locales = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN'].map(
    (locale) => new Intl.NumberFormat(locale),
  );
  await holds(fc.tuple(fc.constantFrom(...locales), fc.integer()), async ([format, thousandths]) => {
    const text = format.format(thousandths / 1000);
    const read = await unlessRefused(() => numberNotation(undefined, false).read(text));
    if (read === undefined) expect(text).toMatch(/^-?\d{1,3}[.,]\d{3}$/);
    else expect(Number(read)).toBe(thousandths / 1000);
  });

  const spellings = ['en-US', 'en-GB', 'de-DE'].map(
    (locale) => new Intl.DateTimeFormat(locale, { timeZone: 'UTC' }),
  );
  const days = fc.date({ min: new Date('1950-01-01'), max: new Date('2099-12-31'), noInvalidDate: true });
  const check = async ([format, day]: [Intl.DateTimeFormat, Date]) => {
    const read = await unlessRefused(() => dateNotation(undefined).read(format.format(day)));
    if (read === undefined) expect(day.getUTCDate()).toBeLessThan(13);
    else expect(read).toBe(day.toISOString().slice(0, 10));
  };
  await holds(fc.tuple(fc.constantFrom(...spellings), days), check, 200);
});

test("a merchant's HTML keeps no script, handler or binding", () => {
  const tags = [
    '<a ',
    '<img ',
    '<svg>',
    '<script>',
    '</script>',
    '<style>',
    '<textarea>',
    '<!--',
    '-->',
    '>',
    '"',
  ];
  const attributes = [
    ' onerror=x ',
    ' href="javascript:x" ',
    ' data-bind=x ',
    ' data-mage-init=x ',
    '<!-- ko x -->',
  ];
  return holds(soup(...tags, ...attributes), async (html) => {
    for (const safe of [await safeHtml(html), await sanitizeContent(html, [])]) {
      const markup = safe.match(/<[^>]*>/g)?.join('') ?? '';
      expect(markup).not.toMatch(/<(script|style|svg|!--)|onerror|"javascript:|data-/);
    }
  });
});
