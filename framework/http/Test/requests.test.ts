import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { configFlag, configValue, deleteConfig, saveConfig } from '#framework/config';
import { currentStore } from '#framework/context';
import { execute, query, sql } from '#framework/db';
import { NotFoundError } from '#framework/error';
import { dispatch } from '#framework/event';
import {
  Controller,
  forward,
  json,
  localUrl,
  parseParameters,
  session,
  url,
  type HttpRequest,
} from '#framework/http';
import { purge } from '#framework/cache';
import {
  criteriaSql,
  decimal,
  searchCriteriaInput,
  searchResultsSchema,
  type SearchCriteria,
} from '#framework/webapi';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';

class Echo extends Controller {
  static methods = ['GET', 'POST'];
  execute(request: HttpRequest) {
    const back = localUrl(request.param('back'));
    return json({ params: request.params, store: currentStore().code, self: url('*/*/*'), back });
  }
}
class Onward extends Controller {
  execute = () => forward('echo/index/index', { from: 'onward' });
}
class Counter extends Controller {
  async execute(request: HttpRequest) {
    const visitor = await session();
    visitor.set('count', (visitor.get<number>('count') ?? 0) + 1);
    if (request.param('renew')) await visitor.regenerate();
    return json(visitor.get('count'));
  }
}
class Failing extends Controller {
  execute(): never {
    throw new Error('A secret detail, thrown on purpose.');
  }
}
const observing = (label: string) =>
  class {
    execute({ seen }: { seen: string[] }) {
      seen.push(label);
    }
  };

const book = z.object({
  bookId: z.number(),
  unitPrice: decimal(),
  addedAt: z.date().optional(),
  note: z.string().nullish(),
});
class Books {
  static schemas = {
    save: { input: z.object({ book, shelf: z.string() }), output: book.extend({ shelf: z.string() }) },
    get: { input: z.object({ bookId: z.number() }), output: book },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(z.number()) },
  };
  save(given: object, shelf: string) {
    return { ...given, shelf, internal: 'never sent' };
  }
  get(bookId: number): never {
    throw new NotFoundError('There is no book %1.', bookId);
  }
  async getList(searchCriteria: SearchCriteria = {}) {
    const { where, orderBy, limit } = criteriaSql(
      searchCriteria,
      { n: { expression: sql`n`, type: 'number' } },
      sql`n`,
    );
    const rows = await query<{ n: number }>(
      sql`SELECT n FROM generate_series(1, 9) n WHERE ${where} ORDER BY ${orderBy} ${limit}`,
    );
    return { items: rows.map((row) => row.n), searchCriteria, totalCount: 9 };
  }
}
const route = (method: string, path: string, action: string, resource = 'anonymous', data = '') =>
  `<route url="/V1/${path}" method="${method}"><service class="Acme\\Demo\\Api\\Books" method="${action}"/>
    <resources><resource ref="${resource}"/></resources><data>${data}</data></route>`;
const observer = (name: string, extra = '') =>
  `<observer name="${name}" instance="Acme\\Demo\\Observer\\${name}" ${extra}/>`;

const shop = useShop({
  mode: 'production',
  registry: (built) =>
    withModule(built, 'Acme_Demo', {
      'etc/frontend/routes.xml':
        '<config><router id="standard"><route id="demo" frontName="echo"><module name="Acme_Demo"/></route></router></config>',
      'etc/config.xml': `<config>
        <default><a><b>default</b><flag>0</flag><word>false</word></a></default>
        <stores><default><a><fixed>store file</fixed></a></default></stores></config>`,
      'etc/events.xml': `<config><event name="Thing_Happened">${observer('B')}${observer('A')}${observer('Off', 'disabled="1"')}</event></config>`,
      'etc/frontend/events.xml': `<config><event name="thing_happened"><observer name="B" disabled="true"/>${observer('C')}</event></config>`,
      'etc/webapi.xml': `<routes>
        ${route('GET', 'books/:bookId', 'get')}
        ${route('GET', 'books/search', 'getList')}
        ${route('PUT', 'books/:bookId', 'save', 'anonymous', '<parameter name="shelf" force="true">public</parameter>')}
        ${route('POST', 'books', 'save', 'Acme_Demo::books')}</routes>`,
      'Api/Books.ts': Books,
      'Controller/Index/Index.ts': Echo,
      'Controller/Index/NewAction.ts': Onward,
      'Controller/Index/Counter.ts': Counter,
      'Controller/Index/Failing.ts': Failing,
      'Controller/Adminhtml/Secret/Index.ts': Echo,
      ...Object.fromEntries(['A', 'B', 'C', 'Off'].map((name) => [`Observer/${name}.ts`, observing(name)])),
    }),
});
const get = (path: string) => shop.visitor().json('GET', path);

describe('routing', () => {
  it('reads path parameters, and defaults the controller and the action to index', async () => {
    expect((await get('/echo/index/index/id/5/q/a%20b/?x=1')).body.params).toEqual({
      id: '5',
      q: 'a b',
      x: '1',
    });
    expect((await get('/echo')).body.self).toBe('/echo/index/index');
  });
  it('forwards', async () => {
    expect((await get('/echo/index/new')).body.params).toEqual({ from: 'onward' });
  });
  it('keeps admin controllers out of storefront routes', async () => {
    expect((await shop.visitor().fetch('/echo/adminhtml_secret/index')).status).toBe(404);
  });
  it('answers 405 for a method that the controller does not take', async () => {
    expect((await shop.visitor().post('/echo/index/counter')).status).toBe(405);
  });
  it.each([{ 'sec-fetch-site': 'cross-site' }, { origin: 'http://other.test' }, { origin: 'null' }])(
    'refuses a post with %o',
    async (headers) => {
      expect((await shop.visitor().post('/echo', {}, headers)).status).toBe(403);
    },
  );
  it.each([
    '//other.test/x',
    'https://other.test/',
    '/\\other.test',
    '/.//other.test',
    'javascript:alert(1)',
  ])('does not take %s for a local URL', async (back) => {
    expect((await get(`/echo?back=${encodeURIComponent(back)}`)).body.back).toBeUndefined();
  });
  it('shows a request id and no detail when a controller fails', async () => {
    const response = await shop.visitor().fetch('/echo/index/failing');
    const html = await response.text();
    expect(response.status).toBe(500);
    expect(html).toMatch(/Request id: [0-9a-f]{16}/);
    expect(html).not.toContain('secret');
  });
  it('picks a store view by its base path', async () => {
    await shop.run(async () => {
      await execute(sql`INSERT INTO store (id, group_id, code, name) VALUES (7, 1, 'nl', 'Dutch')`);
      await purge(['store']);
      await saveConfig('web/unsecure/base_url', 'http://127.0.0.1:3000/nl/', { scope: 'stores', scopeId: 7 });
    });
    expect((await get('/nl/echo')).body).toMatchObject({ store: 'nl', self: '/nl/echo/index/index' });
    expect((await get('/echo')).body.store).toBe('default');
  });
});

describe('parameters', () => {
  it('keep numeric keys, and make lists only for empty brackets', () => {
    expect(parseParameters('items[17][a]=x&ids[]=1&ids[]=2')).toEqual({
      items: { 17: { a: 'x' } },
      ids: ['1', '2'],
    });
  });
  it('never reach a prototype', () => {
    expect(parseParameters('__proto__[x]=1&a[constructor][prototype][x]=1')).not.toHaveProperty('x');
    expect({}).not.toHaveProperty('x');
  });
  it.each([
    ['{', 'not valid JSON'],
    ['{"a":"\\u0000"}', 'NUL character'],
    [`${'['.repeat(50)}${']'.repeat(50)}`, 'nests more than'],
  ])('are refused with a cause for %s', async (body, cause) => {
    const response = await shop
      .visitor()
      .fetch('/echo', { method: 'POST', body, headers: { 'content-type': 'application/json' } });
    expect(response.status).toBe(400);
    expect(await response.text()).toContain(cause);
  });
});

describe('a session', () => {
  it('lasts, makes the response private, and gets a new token when regenerated', async () => {
    const visitor = shop.visitor();
    expect((await visitor.fetch('/echo/index/counter')).headers.get('cache-control')).toBe(
      'private, no-store',
    );
    const stolen = shop.visitor();
    stolen.cookies.set('cerise_session', visitor.cookies.get('cerise_session') ?? '');
    expect((await visitor.json('GET', '/echo/index/counter/renew/1')).body).toBe(2);
    expect((await visitor.json('GET', '/echo/index/counter')).body).toBe(3);
    expect((await stolen.json('GET', '/echo/index/counter')).body).toBe(1);
  });
  it("tells the page's scripts when its values have changed", async () => {
    const visitor = shop.visitor();
    await visitor.fetch('/echo/index/counter');
    const before = visitor.cookies.get('private_content_version');
    await visitor.fetch('/echo/index/counter');
    expect(visitor.cookies.get('private_content_version')).not.toBe(before);
  });
  it('never adopts a token that the visitor made up', async () => {
    const visitor = shop.visitor();
    visitor.cookies.set('cerise_session', 'planted');
    await visitor.fetch('/echo/index/counter');
    expect(visitor.cookies.get('cerise_session')).not.toBe('planted');
  });
});

describe('configuration', () => {
  const inStore = (path: string) => shop.run(() => configValue(path), { store: 'default' });

  it('falls back from the store view to its website to the default, and not past a stored empty value', async () => {
    expect(await inStore('a/b')).toBe('default');
    await shop.run(() => saveConfig('a/b', 'website', { scope: 'websites', scopeId: 1 }));
    expect(await inStore('a/b')).toBe('website');
    await shop.run(() => saveConfig('a/b', '', { scope: 'stores', scopeId: 1 }));
    expect(await inStore('a/b')).toBe('');
    await shop.run(() => deleteConfig('a/b', { scope: 'stores', scopeId: 1 }));
    expect(await inStore('a/b')).toBe('website');
  });
  it("lets a store's value in config.xml beat a default in the database", async () => {
    await shop.run(() => saveConfig('a/fixed', 'database default'));
    expect(await inStore('a/fixed')).toBe('store file');
  });
  it('reads "0" as false and "false" as true', async () => {
    expect(await shop.run(() => [configFlag('a/flag'), configFlag('a/word')])).toEqual([false, true]);
  });
});

it('runs observers in merge order under a lower-cased name, with the area over the global file', async () => {
  const seenIn = async (area: 'global' | 'frontend') => {
    const seen: string[] = [];
    await shop.run(() => dispatch('THING_happened', { seen }), { area });
    return seen;
  };
  expect(await seenIn('global')).toEqual(['B', 'A']);
  expect(await seenIn('frontend')).toEqual(['A', 'C']);
});

describe('REST', () => {
  it('takes either spelling, casts scalars, obeys forced parameters, and sends declared keys without nulls', async () => {
    const book = { bookId: 1, unit_price: 19.9, added_at: '2020-05-28 10:00:00', note: null };
    expect((await shop.visitor().json('PUT', '/rest/V1/books/42', { book })).body).toEqual({
      book_id: 42,
      unit_price: 19.9,
      added_at: '2020-05-28 10:00:00',
      shelf: 'public',
    });
    const sneaky = await shop.visitor().json('PUT', '/rest/default/V1/books/42', { book, shelf: 'private' });
    expect(sneaky.body.shelf).toBe('public');
  });
  it("answers with Magento's error bodies and statuses", async () => {
    expect(await get('/rest/V1/books/3')).toEqual({
      status: 404,
      body: { message: 'There is no book %1.', parameters: [3] },
    });
    expect(await shop.visitor().json('PUT', '/rest/V1/books/1', { book: {} })).toEqual({
      status: 400,
      body: {
        message: '"%fieldName" is required. Enter and try again.',
        parameters: { fieldName: 'book.unit_price' },
      },
    });
    expect((await shop.visitor().json('POST', '/rest/V1/books', {})).status).toBe(401);
    expect((await get('/rest/nowhere/V1/books/search')).status).toBe(404);
  });
  it('ORs filters in a group, ANDs groups, and sorts descending by default', async () => {
    const filter = (group: number, index: number, condition: string, value: string) =>
      Object.entries({ field: 'n', condition_type: condition, value })
        .map(([key, text]) => `searchCriteria[filter_groups][${group}][filters][${index}][${key}]=${text}`)
        .join('&');
    const filters = [filter(0, 0, 'lt', '3'), filter(0, 1, 'in', '7,8'), filter(1, 0, 'neq', '8')].join('&');
    expect(
      (await get(`/rest/V1/books/search?${filters}&searchCriteria[sortOrders][0][field]=n`)).body.items,
    ).toEqual([7, 2, 1]);
    expect((await get(`/rest/V1/books/search?${filter(0, 0, 'eq', 'x')}`)).status).toBe(400);
  });
  it('gives everything for an empty criteria, and nothing past the last page', async () => {
    expect((await get('/rest/V1/books/search?searchCriteria=')).body.items).toHaveLength(9);
    expect(
      (await get('/rest/V1/books/search?searchCriteria[pageSize]=5&searchCriteria[currentPage]=3')).body
        .items,
    ).toEqual([]);
  });
});
