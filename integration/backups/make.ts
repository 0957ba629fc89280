// `npm run backup-fixture` writes this release's backup. Once a release is out, its file is never made again.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createCategory, createProduct } from '#modules/Catalog/Test/fixtures';
import { createAddress, createCustomer } from '#modules/Customer/Test/fixtures';
import { Pictures } from '#modules/Media/Api/Pictures';
import { jpeg } from '#modules/Media/Test/fixtures';
import { CancelOrder } from '#modules/Sales/Api/CancelOrder';
import { Invoicing } from '#modules/Sales/Api/Invoicing';
import { Refunds } from '#modules/Sales/Api/Refunds';
import { Shipments } from '#modules/Sales/Api/Shipments';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { packageDirectory } from '#testing/database';
import { ADMIN } from '#testing/server';
import { useShop } from '#testing/shop';
import { SmtpInbox } from '#testing/SmtpInbox';
import { sendMailTo } from '../faults/support';
import { addCartRule, addTax, configure } from '../pricing/fixtures';

const shop = useShop();

it('writes the backup of a small shop that has been trading', async () => {
  await shop.command('admin:user:create', [], { adminUser: ADMIN.user, adminPassword: ADMIN.password });
  await addTax(shop, [{ rate: '8.25' }]);
  await addCartRule(shop, { couponCode: 'TEN', discountAmount: '10' });
  const category = await createCategory(shop, 'Kitchen');
  const { file } = await shop.service(Pictures).store(await jpeg('#b4123f', 80, 100), 'mug.jpg');
  const { id: productId } = await createProduct(shop, {
    sku: 'mug',
    attributes: { name: 'Crème mug 漢字', url_key: 'mug', price: '19.99' },
    categories: [{ categoryId: category.id }],
    gallery: [{ file, roles: ['image', 'small_image', 'thumbnail'] }],
  });
  await createAddress(shop, await createCustomer(shop, { email: 'ada@example.com' }));

  const order = (customerEmail: string) =>
    createOrder(shop, [{ productId, qty: '3' }], { couponCode: 'TEN', customerEmail });
  const { id, items } = await order('refunded@example.com');
  await shop.service(Invoicing).create(id);
  await shop.service(Shipments).create(id);
  await shop.service(Refunds).create(id, { items: [{ orderItemId: items[0].id, qty: '1' }] });
  await shop.service(CancelOrder).execute((await order('canceled@example.com')).id);
  await shop.runJobs();
  // This order's mail is still waiting, for a server whose password is stored encrypted.
  await sendMailTo(shop, new SmtpInbox());
  await order('waiting@example.com');
  // So that a shop which is restored from this file calls no server until it is given one.
  await configure(shop, { 'system/smtp/host': '' });

  const { version } = JSON.parse(readFileSync(join(packageDirectory, 'package.json'), 'utf8'));
  const target = join(import.meta.dirname, `${version}.tar.gz`);
  rmSync(target, { force: true });
  expect((await shop.command('backup', [target])).exitCode).toBe(0);
});
