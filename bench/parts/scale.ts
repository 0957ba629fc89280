import { join } from 'node:path';
import { LARGE_CATEGORY_SIZE } from '../../modules/Performance/Model/catalog';
import { BenchShop } from '../BenchShop';
import { Client, textOf } from '../Client';
import { measureLatency, type Work } from '../load';
import { memoryOf } from '../memory';
import { figure, printRow, startTable } from '../report';
import { categoryWork, cerise } from '../subjects/cerise';

const DEFAULT_SIZES = [10_000, 100_000];
const LOGIN = '/admin/admin/auth/login';

async function signIn(shop: BenchShop): Promise<Client> {
  const admin = new Client(shop.client.origin);
  const keepCookie = (setCookie: string | string[] = []): void => {
    admin.headers['cookie'] = [setCookie]
      .flat()
      .map((line) => line.split(';')[0])
      .join('; ');
  };
  const form = await admin.send('GET', LOGIN);
  keepCookie(form.headers['set-cookie']);
  const [, formKey = ''] = /name="form_key" value="([^"]+)"/.exec(textOf(form)) ?? [];
  const fields = new URLSearchParams({
    form_key: formKey,
    username: shop.admin.user,
    password: shop.admin.password,
  });
  const answer = await admin.send('POST', LOGIN, String(fields), 'application/x-www-form-urlencoded');
  keepCookie(answer.headers['set-cookie']);
  admin.headers['accept'] = 'application/json';
  return admin;
}

function gridWork(admin: Client, name: string, expected: string, keyword = ''): Work {
  const selection = (turn: number): string =>
    keyword ? `search=${keyword}` : `paging[current]=${1 + (turn % 20)}`;
  return (turn) => admin.page(`/admin/mui/index/render?namespace=${name}&${selection(turn)}`, expected);
}

async function measureShop(shop: BenchShop, size: number, orders: number): Promise<Map<string, number>> {
  const file = join(shop.directory, 'products.csv');
  await shop.command('perf:generate', '--products', String(size), '--csv', file);
  const { seconds, peakMemory } = await shop.command('import', 'products', file);
  const figures = new Map([
    ['Import, rows/s', size / seconds],
    ['Import, peak MiB', peakMemory],
  ]);
  await shop.command('perf:generate', '--products', '0', '--orders', String(orders));
  await shop.command('cache:disable', 'full_page');

  const admin = await signIn(shop);
  const { category, product, search } = cerise(shop.client);
  const works: Record<string, Work> = {
    'Category of 2,000': category,
    ...(size >= LARGE_CATEGORY_SIZE && { 'Category of 50,000': categoryWork(shop.client, 'large') }),
    Product: product,
    Search: search,
    'Product grid': gridWork(admin, 'product_listing', 'PERF-'),
    'Order grid': gridWork(admin, 'sales_order_grid', 'Buyer'),
    'Product grid, keyword': gridWork(admin, 'product_listing', 'PERF-0004242', 'PERF-0004242'),
    'Order grid, keyword': gridWork(admin, 'sales_order_grid', 'Buyer', 'buyer4242@'),
  };
  for (const [label, work] of Object.entries(works)) {
    const started = performance.now();
    await work(0);
    figures.set(`${label}, first request, ms`, performance.now() - started);
    figures.set(`${label}, ms`, await measureLatency(work));
  }
  await admin.close();
  return figures.set('Server memory, MiB', memoryOf(shop.pid));
}

export async function measureScale(
  packageDirectory: string,
  given: number[],
  { maxOrders }: { maxOrders: number },
): Promise<void> {
  const sizes = given.length > 0 ? given : DEFAULT_SIZES;
  const columns: Map<string, number>[] = [];
  for (const size of sizes) {
    const orders = Math.min(size, maxOrders);
    columns.push(await BenchShop.use(packageDirectory, (shop) => measureShop(shop, size, orders)));
  }
  startTable('Products', ...sizes.map(figure));
  for (const label of columns.at(-1)?.keys() ?? []) {
    printRow(label, ...columns.map((column) => (column.has(label) ? figure(column.get(label) ?? 0) : '')));
  }
}
