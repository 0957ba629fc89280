import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Products } from '#modules/Catalog/Api/Products';
import { jpeg } from '#modules/Media/Test/fixtures';
import { signedInAdmin } from '#testing/admin';
import type { TestShop } from '#testing/shop';
import { folderOf, importRows } from './files';
import { simple } from './sampleShop';

export function testRefusals(shop: TestShop) {
  const products = shop.service(Products);

  test.each([
    ['stock', 'sku,qty\nCALL,1\nTEE-S,2\nTEE-S,3', 'Line 4, column qty (TEE-S): Line 3 gives'],
    ['stock', 'source_code,sku,quantity\ndefault,CALL,1\nberlin,TEE-S,2', 'no source "berlin"'],
    [
      'advanced-prices',
      'sku,tier_price_qty,tier_price\nCALL,2,9\nBOOK,2,"1,234"',
      'Line 3, column tier_price (BOOK): "1,234" may mean',
    ],
    [
      'customers',
      'email,firstname,lastname,password_hash\nc@example.com,C,D,\nd@example.com,C,D,x',
      'Line 3, column password_hash',
    ],
    [
      'addresses',
      '_email,firstname,lastname,street,city,postcode,country_id\nbo@example.com,B,E,1,X,8000,DK\nann@example.com,A,L,1,X,1,US',
      'Line 3, column region',
    ],
    [
      'tax-rates',
      'code,country,state,rate\nA,US,TX,1\nB,US,XX,1',
      'Line 3, column state (B): "XX" is not a region of US',
    ],
    [
      'url-rewrites',
      'request_path,target_path\nfine,call.html\ncall.html,elsewhere',
      'Change its URL key instead',
    ],
    [
      'products',
      'sku,name,price,downloadable_links\nOK,Ok,1,\nB,B,1,"title=A,file=book.pdf"',
      'with --images',
    ],
    [
      'products',
      'sku,name,price,custom_options\nOK2,Ok,1,\nC,C,1,"name=A,type=file"',
      'column custom_options (C): "file" is not one of',
    ],
  ])('a bad row of %s is refused with its cause, and the other is kept', async (kind, csv, cause) => {
    const output = await importRows(shop, kind, csv);
    expect(output).toContain(cause);
    expect(output).toMatch(/1 created, 0 updated|0 created, 1 updated/);
  });

  test('pictures are fetched from allowed hosts only, also after a redirect', async () => {
    const picture = await jpeg('tan', 40, 50);
    const asked: string[] = [];
    const listen = async (name: string, redirectTo?: string) => {
      const server = createServer(({ url }, response) => {
        asked.push(name + url);
        if (url === '/moved.jpg') response.writeHead(302, { location: `http://${redirectTo}/a.jpg` }).end();
        else response.writeHead(url === '/a.jpg' ? 200 : 404).end(picture);
      }).listen(0, '127.0.0.1');
      await once(server, 'listening');
      onTestFinished(() => void server.close());
      return `127.0.0.1:${(server.address() as AddressInfo).port}`;
    };
    const other = await listen('other');
    const allowed = await listen('allowed', other);
    const addresses = [`${allowed}/a.jpg`, `${other}/a.jpg`, `${allowed}/moved.jpg`, `${allowed}/gone.jpg`];
    const rows = addresses.map((address, index) =>
      simple(`WEB-${index}`, { base_image: `http://${address}` }),
    );

    expect(await importRows(shop, 'products', rows)).toContain('4 rows refused');
    expect(asked).toEqual([]);
    await shop.command('config:set', ['system/import/picture_hosts', `cdn.example.com\n${allowed}`]);
    const output = await importRows(shop, 'products', rows);
    for (const sku of ['WEB-1', 'WEB-2']) {
      expect(output).toContain(`(${sku}): Pictures are not fetched from ${other}`);
    }
    expect(output).toContain('the status 404');
    expect(asked.sort()).toEqual(['allowed/a.jpg', 'allowed/gone.jpg', 'allowed/moved.jpg']);
    expect((await products.get('WEB-0')).gallery).toHaveLength(1);
  });

  test('the admin needs the right to the data too, confirms a dry run once, and exports no password hash', async () => {
    const rights = ['Cerise_ImportExport::import', 'Cerise_ImportExport::export'];
    const clerk = await signedInAdmin(shop, [...rights, 'Cerise_Catalog::products']);
    const manager = await signedInAdmin(shop, [...rights, 'Cerise_Customer::manage']);
    const start = (admin: typeof clerk, fields: Record<string, string>) => {
      const body = new FormData();
      body.set('file', new File(['email,firstname,lastname\nnew@example.com,N,E\n=1+1,N,E\n'], 'people.csv'));
      for (const [name, value] of Object.entries({ kind: 'customers', ...fields })) body.set(name, value);
      return admin.fetch('/admin/transfer/import/start', { method: 'POST', body });
    };
    const download = (admin: typeof clerk) =>
      admin.post('/admin/transfer/export/download', { kind: 'customers' });
    expect((await start(clerk, {})).status).toBe(403);
    expect((await start(manager, { behavior: 'delete' })).status).toBe(403);
    expect((await download(clerk)).status).toBe(403);

    await start(manager, { dryRun: '1' });
    await shop.runJobs();
    expect((await clerk.fetch('/admin/transfer/import/errors/id/1')).status).toBe(403);
    expect(await manager.html('/admin/transfer/import/errors/id/1')).toContain(`3,"email","'=1+1"`);
    expect(await (await download(manager)).text()).not.toMatch(/new@example|argon2|:salt:/);

    const confirm = async () =>
      (await manager.post('/admin/transfer/import/confirm/id/1')).headers.get('location');
    expect([await confirm(), await confirm()]).toEqual([
      expect.stringContaining('view/id/2'),
      expect.not.stringContaining('view'),
    ]);
    await shop.runJobs();
    expect(await (await download(manager)).text()).toContain('new@example.com');
    expect(readdirSync(join(await folderOf(shop), '../media/.import'))).toEqual([]);
  });
}
