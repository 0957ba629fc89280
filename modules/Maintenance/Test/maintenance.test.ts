import { expect, it } from 'vitest';
import { useShop } from '#testing/shop';

const shop = useShop();

function visit(path: string, address: string) {
  return shop.visitor().fetch(path, { headers: { 'x-cerise-client': address } });
}

it('closes the storefront and REST to all but the listed addresses, and leaves the admin open', async () => {
  await shop.command('maintenance:enable', [], { ip: '127.0.0.2' });

  const closed = await visit('/', '127.0.0.3');
  expect([closed.status, closed.headers.get('retry-after')]).toEqual([503, '300']);
  expect(await closed.text()).toContain('closed for maintenance');
  expect((await visit('/rest/V1/products', '127.0.0.3')).status).toBe(503);
  expect((await visit('/admin/admin/auth/login', '127.0.0.3')).status).toBe(200);

  const allowed = await visit('/', '127.0.0.2');
  expect([allowed.status, allowed.headers.get('cache-control')]).toEqual([200, 'private, no-store']);

  expect((await shop.command('maintenance:disable')).output).toBe('The shop is open.');
  expect((await visit('/', '127.0.0.3')).status).toBe(200);
});

it('refuses an address that is none', async () => {
  await expect(shop.command('maintenance:enable', [], { ip: 'office' })).rejects.toThrow('not an IP address');
  expect((await shop.command('maintenance:status')).output).toBe('The shop is open.');
});
