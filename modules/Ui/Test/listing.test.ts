import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { beforeAll, describe, expect, it } from 'vitest';
import { saveConfig } from '#framework/config';
import { captureStatements, query, sql } from '#framework/db';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import RunMassAction from '../Job/RunMassAction';
import { listingXml, loadLayout, loadRows, muiUrl, RESOURCE, setNotes, withNotes } from './notes';

const SCOPED = `<aclResource>${RESOURCE}</aclResource>
  <settings><filterUrlParams><param name="status">*</param></filterUrlParams></settings>`;

const shop = useShop({
  registry: (built) =>
    withNotes(built, {
      'view/adminhtml/ui_component/unguarded.xml': listingXml('', ''),
      'view/adminhtml/ui_component/scoped.xml': listingXml('', SCOPED),
    }),
});
let admin: Visitor;
let other: Visitor;

beforeAll(async () => {
  await shop.run(() => saveConfig('general/locale/timezone', 'America/New_York'));
  admin = await signedInAdmin(shop, [RESOURCE]);
  other = await signedInAdmin(shop);
});

const ids = async (params: object) => (await loadRows(admin, params)).body.items.map((row: any) => row.id);
const many = (count: number, note: (id: number) => object = () => ({})) =>
  Array.from({ length: count }, (_, index) => note(index + 1));

describe('rows', () => {
  it('come a page at a time, by page number, with a true total and their links', async () => {
    await setNotes(shop, many(5));
    const { body } = await loadRows(admin, { paging: { pageSize: 2, current: 2 } });
    expect(body.totalRecords).toBe(5);
    expect(body.items.map((row: any) => row.id)).toEqual([3, 4]);
    expect(body.items[0].actions.edit.href).toBe('/admin/notes/note/edit/id/3');
    expect(await ids({ sorting: { field: 'id', direction: 'desc' } })).toEqual([5, 4, 3, 2, 1]);
  });

  it('cost the same number of queries for 2 rows as for 200', async () => {
    await setNotes(shop, many(200));
    const count = async (pageSize: number) =>
      (await captureStatements(() => loadRows(admin, { paging: { pageSize } }))).length;
    await count(1);
    expect(await count(2)).toBeGreaterThan(0);
    expect(await count(200)).toBe(await count(2));
  });

  it('are filtered by text taken literally, by every keyword, by choice and by inclusive range', async () => {
    await setNotes(shop, [
      { title: '100% wool', amount: 5 },
      { title: '100 wool socks', status: 0, amount: 10 },
      { title: 'a_b', status: 2, amount: 15 },
    ]);
    expect(await ids({ filters: { title: '0%', placeholder: true } })).toEqual([1]);
    expect(await ids({ search: '_' })).toEqual([3]);
    expect(await ids({ search: 'SOCKS 100' })).toEqual([2]);
    expect(await ids({ filters: { status: '0' } })).toEqual([2]);
    expect(await ids({ filters: { status: ['0', '2'] } })).toEqual([2, 3]);
    expect(await ids({ filters: { amount: { from: '5', to: '10' } } })).toEqual([1, 2]);
    expect(await ids({ filters_modifier: { id: { condition_type: 'nin', value: [1, 3] } } })).toEqual([2]);
  });

  it("are filtered by whole days of the shop's time zone, also when the clocks change", async () => {
    const moments = ['03-08T04:59:59Z', '03-08T05:00:00Z', '03-09T03:59:59.9Z', '03-09T04:00:00Z'];
    await setNotes(
      shop,
      moments.map((moment) => ({ created_at: `2020-${moment}` })),
    );
    expect(await ids({ filters: { created_at: { from: '2020-03-08', to: '2020-03-08' } } })).toEqual([2, 3]);
  });

  it('are narrowed by filter_url_params, which the browser sends back', async () => {
    await setNotes(shop, [{ status: 0 }, { status: 1 }]);
    const { source } = await loadLayout(admin, 'scoped', { status: 1 });
    expect(source.config.update_url).toBe('/admin/mui/index/render/status/1/');
    expect(await ids(source.config.params)).toEqual([2]);
  });

  it.each([
    [{ filters: { colour: 'red' } }, 'This list has no filter "colour".'],
    [{ filters: { amount: { from: 'ten' } } }, '"ten" is not a number'],
    [{ filters: { created_at: { to: '2020-02-30' } } }, '"2020-02-30" is not a date'],
    [{ filters: { title: { a: 'b' } } }, 'takes one value'],
    [{ sorting: { field: 'status' } }, 'cannot be sorted by "status"'],
    [{ filters_modifier: { id: { condition_type: 'like' } } }, 'no condition type "like"'],
    [{ namespace: 'note' }, 'Did you mean "notes"?'],
  ])('are refused for %j, with the cause', async (params, cause) => {
    expect(await loadRows(admin, params)).toEqual({
      status: 400,
      body: { error: expect.stringContaining(cause), errorcode: 400 },
    });
  });
});

describe('access', () => {
  it('is denied on every route to a role without the resource', async () => {
    const outsider = await signedInAdmin(shop, ['Cerise_Backend::dashboard']);
    const routes = [
      'index/render',
      'export/gridToCsv',
      'export/gridToXlsx',
      'bookmark/save',
      'bookmark/delete',
    ];
    for (const route of [...routes, 'massaction/dismiss']) {
      expect((await outsider.json('POST', muiUrl(route, {}))).status, route).toBe(403);
    }
    for (const route of ['index/render', 'massaction/status']) {
      expect((await outsider.fetch(muiUrl(route, {}))).status, route).toBe(403);
    }
  });

  it('is denied to everybody when the data source names no resource', async () => {
    expect((await loadRows(other, { namespace: 'unguarded' })).status).toBe(403);
  });

  it('decides which mass actions a role sees', async () => {
    const actions = async (user: Visitor) =>
      (await loadLayout(user)).root.children.listing_top.children.mass.config.actions.map((a: any) => a.type);
    expect(await actions(admin)).toEqual(['raise']);
    expect(await actions(other)).toEqual(['raise', 'purge']);
  });
});

describe('a mass action', () => {
  const raise = async (fields: object) =>
    (await admin.json('POST', '/admin/notes/note/massRaise/by/7', fields)).body.messages;
  const raised = async () =>
    (await shop.run(() => query<any>(sql`SELECT id FROM note WHERE amount = 7 ORDER BY id`))).map(
      ({ id }) => id,
    );
  const odd = { filters: { status: 1 }, paging: { pageSize: 2 } };

  it.each([
    ['Select All', { excluded: 'false' }, [1, 3, 5, 7, 9]],
    ['all but some', { excluded: [3, 4] }, [1, 5, 7, 9]],
    ['a selection that reaches outside the filter', { selected: [1, 2] }, [1]],
  ])('on %s touches only rows that match the filter, on every page', async (_name, selection, expected) => {
    await setNotes(
      shop,
      many(10, (id) => ({ status: id % 2 })),
    );
    const [message] = await raise({ ...odd, ...selection });
    expect(await raised()).toEqual(expected);
    expect(message.text).toBe(`Updated ${expected.length} record(s).`);
  });

  it('without a selection is refused', async () => {
    await setNotes(shop, many(3));
    const { status, body } = await admin.json('POST', '/admin/notes/note/massRaise/by/7', odd);
    expect([status, body.message]).toEqual([400, 'Select at least one row.']);
    expect(await raised()).toEqual([]);
  });

  it('leaves out only the row that is refused, and names it', async () => {
    await setNotes(shop, [{}, { title: 'locked' }, {}]);
    const [, refusal] = await raise({ excluded: 'false' });
    expect(await raised()).toEqual([1, 3]);
    expect(refusal.text).toBe('1 record(s) were left unchanged. ID 2: It is locked.');
  });

  it('on many rows becomes a job, whose progress and result only its user sees', async () => {
    await setNotes(shop, many(250));
    const jobs = async (user: Visitor) => (await user.json('GET', muiUrl('massaction/status', {}))).body.jobs;
    await raise({ excluded: 'false' });
    expect(await jobs(admin)).toMatchObject([{ total: 250, done: 0, messages: null }]);
    expect(await jobs(other)).toEqual([]);

    await shop.runJobs();
    expect(await raised()).toHaveLength(250);
    const [job] = await jobs(admin);
    expect(job).toMatchObject({ done: 250, messages: [{ text: 'Updated 250 record(s).' }] });
    await admin.post(muiUrl('massaction/dismiss', {}), { id: job.id });
    expect(await jobs(admin)).toEqual([]);
  });

  it('touches no row twice when its job runs twice at once', async () => {
    await setNotes(shop, many(450));
    await raise({ excluded: 'false' });
    const [job] = await shop.run(() => query<any>(sql`SELECT payload FROM graphile_worker._private_jobs`));
    const run = () => shop.run(() => new RunMassAction().execute(job.payload.payload));
    await Promise.all([run(), run()]);
    expect(await raised()).toHaveLength(450);
  });
});

describe('an export', () => {
  const download = async (action: string, params: object = {}) =>
    Buffer.from(await (await admin.fetch(muiUrl(`export/${action}`, params))).arrayBuffer());
  const titles = ['=1+1', ' @SUM(A1)', '-2+3', 'a;=1+1', 'say "hi",\n<b>é</b>'];

  it('as CSV has labels, local times and real numbers, and no cell that would run', async () => {
    await setNotes(
      shop,
      titles.map((title) => ({ title, amount: -1.5 })),
    );
    const file = await download('gridToCsv');
    const [heading, ...rows] = parse(file, { bom: true });
    expect(heading).toEqual(['ID', 'Title', 'Status', 'Amount', 'Created']);
    expect(rows[0]).toEqual(['1', "'=1+1", 'Open', '-1.5000', '2020-05-28 08:00:00']);
    expect(rows.slice(1).map((row) => row[1])).toEqual(["' @SUM(A1)", "'-2+3", ...titles.slice(3)]);
    expect(file.toString()).toContain('"a;=1+1"');
  });

  it('as XLSX keeps text as text, and numbers and dates as such', async () => {
    await setNotes(
      shop,
      [...titles, 'bell\u0007😀'].map((title) => ({ title, amount: -1.5 })),
    );
    const [, ...rows] = await readSheet(await download('gridToXlsx'), { trim: false });
    expect(rows.map((row) => row[1])).toEqual([...titles, 'bell😀']);
    expect(rows[0]?.slice(0, 4)).toEqual([1, '=1+1', 'Open', -1.5]);
    expect(Math.round(Number(rows[0]?.[4]) / 1000)).toBe(Date.parse('2020-05-28T08:00:00Z') / 1000);
  });

  it('holds the chosen columns of every matching row, in order, across batches', async () => {
    await setNotes(
      shop,
      many(2_400, (id) => ({ status: id % 2 })),
    );
    const params = { filters: { status: 1 }, sorting: { field: 'id', direction: 'desc' }, 'columns[]': 'id' };
    const [, ...rows] = parse(await download('gridToCsv', params), { bom: true });
    expect(rows).toEqual(many(1_200, (position) => [String(2_401 - 2 * position)]));
  });
});

describe('saved views', () => {
  const save = (data: object) =>
    admin.json('POST', muiUrl('bookmark/save', {}), { data: JSON.stringify(data) });
  const start = async (user: Visitor, params = {}) =>
    (await loadLayout(user, 'notes', params)).source.config.initialView;
  const bookmarks = async () => (await loadLayout(admin)).root.children.listing_top.children.bookmarks.config;

  it('reopen a listing as its user left it, less what it no longer has, unless a link says otherwise', async () => {
    await save({
      current: {
        search: 'wool',
        filters: { title: 'a', gone: 'b' },
        sorting: { field: 'gone', direction: 'desc' },
      },
    });
    expect(await start(admin)).toMatchObject({ search: 'wool', sorting: { field: 'id' } });
    expect((await start(admin)).filters).toEqual({ title: 'a' });
    expect((await start(other)).search).toBe('');
    expect(await start(admin, { filters: { status: 1 } })).toMatchObject({
      search: '',
      filters: { status: '1' },
    });
  });

  it('are saved, switched and deleted, by the first key of the data', async () => {
    await save({ views: { mine: { label: 'Mine', data: { search: 'x' } } }, activeIndex: 'default' });
    expect(await bookmarks()).toMatchObject({ activeIndex: 'mine', savedViews: [{ label: 'Mine' }] });
    expect((await save({ views: { twin: { label: 'Mine' } } })).body.message).toContain('already have');
    expect((await save({ current: { paging: 'many' } })).status).toBe(400);
    await save({ activeIndex: 'default' });
    expect((await bookmarks()).activeIndex).toBe('default');
    await admin.post(muiUrl('bookmark/delete', {}), { data: 'mine' });
    expect((await bookmarks()).savedViews).toEqual([]);
  });
});
