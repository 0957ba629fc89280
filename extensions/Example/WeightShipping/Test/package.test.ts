import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { ADMIN, createProject, runCerise, startShop } from 'cerise-commerce/testing/server';

const MODULE_FOLDER = fileURLToPath(new URL('..', import.meta.url));

/** A merchant's project that has installed the packed module, and enabled it. */
async function projectWithPackage(): Promise<string> {
  const project = createProject({ 'package.json': '{ "private": true }' });
  onTestFinished(() => rmSync(project, { recursive: true }));
  const npm = (...args: string[]) => promisify(execFile)('npm', [...args, '--offline'], { cwd: project });

  const { stdout: tarball } = await npm('pack', MODULE_FOLDER);
  await npm('install', `./${tarball.trim()}`, '--no-audit');
  const enabling = await runCerise(['module:enable', 'Example_WeightShipping'], {
    CERISE_PROJECT_DIR: project,
  });
  expect(enabling.exitCode, enabling.stderr).toBe(0);
  return project;
}

it('gives its rates in a shop that installed it from a tarball', async () => {
  const shop = await startShop({ projectDirectory: await projectWithPackage() });
  onTestFinished(() => shop.stop());
  const client = shop.visitor();
  const post = async (path: string, request?: object) => {
    const { status, body } = await client.json('POST', `/rest/V1/${path}`, request);
    expect(status, JSON.stringify(body)).toBe(200);
    return body;
  };

  const token = await post('integration/admin/token', { username: ADMIN.user, password: ADMIN.password });
  client.headers['authorization'] = `Bearer ${token}`;
  const stock = { stock_item: { qty: 1, is_in_stock: true } };
  await post('products', {
    product: {
      sku: 'cup',
      name: 'Cup',
      price: 9,
      weight: 1,
      attribute_set_id: 4,
      extension_attributes: stock,
    },
  });

  const cart = `guest-carts/${await post('guest-carts')}`;
  await post(`${cart}/items`, { cartItem: { sku: 'cup', qty: 1 } });
  const rates = await post(`${cart}/estimate-shipping-methods`, { address: { country_id: 'US' } });
  expect(rates).toContainEqual(
    expect.objectContaining({ carrier_code: 'byweight', method_code: 'express', amount: 15 }),
  );
}, 300_000);
