import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { db, execute, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Importers } from '#modules/ImportExport/Api/Importers';
import { ImportReport } from '#modules/ImportExport/Api/ImportReport';
import { CATEGORY_SIZE, generateProduct } from '../Model/catalog';
import OrderGenerator from '../Model/OrderGenerator';
import { writeCatalog } from '../Model/writeCatalog';

const REAL_ORDERS = 50;

function wholeNumber({ options }: CommandInput, name: string, fallback: number): number {
  const text = String(options[name] ?? fallback);
  if (!/^\d{1,8}$/.test(text)) throw new UserError('--%1 must be a whole number, not "%2".', name, text);
  return Number(text);
}

export default class Generate implements Command {
  static inject = { importers: Importers, orders: OrderGenerator };
  readonly signature = 'perf:generate';
  readonly description = 'Fill a shop that has no orders with generated products and orders, for measuring';
  readonly options = {
    '--products <count>': `The default is ${CATEGORY_SIZE}`,
    '--orders <count>': 'The default is 0',
    '--seed <number>': 'The same seed gives the same shop',
    '--csv <file>': 'Only write the products to this file',
  };

  constructor(private readonly deps: Deps<typeof Generate>) {}

  async execute(input: CommandInput, output: CommandOutput): Promise<void> {
    const products = wholeNumber(input, 'products', CATEGORY_SIZE);
    const orders = wholeNumber(input, 'orders', 0);
    const seed = wholeNumber(input, 'seed', 1);
    if (input.options['csv']) return writeCatalog(String(input.options['csv']), products, seed);
    if (await db().salesOrder.findFirst({ select: { id: true } })) {
      throw new UserError('This shop has orders. Generate into an empty one, with another CERISE_DATA_DIR.');
    }

    if (products > 0) await this.importProducts(products, seed);
    const skus = Array.from({ length: REAL_ORDERS }, (_, position) => generateProduct(position, seed).sku);
    if (orders > 0) await this.deps.orders.generate(orders, skus.slice(0, products || undefined));
    // What PostgreSQL would do by itself over the next minutes, in the middle of a measurement.
    await execute(sql`VACUUM ANALYZE`);
    output.write(`Generated ${products} products and ${orders} orders.`);
  }

  private async importProducts(count: number, seed: number): Promise<void> {
    const report = new ImportReport({
      refused({ subject = '', message }) {
        throw new UserError('%1 was refused: %2', subject, message);
      },
    });
    const folder = await mkdtemp(join(tmpdir(), 'cerise-perf-'));
    try {
      const file = join(folder, 'products.csv');
      await writeCatalog(file, count, seed);
      await this.deps.importers.run('products', file, {}, report);
    } finally {
      await rm(folder, { recursive: true });
    }
  }
}
