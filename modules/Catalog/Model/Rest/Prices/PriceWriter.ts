import { z } from 'zod';
import { execute, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { noteChange } from '#modules/Backend/Api/changes';
import type { Product, ProductInput } from '../../../Api/product';
import { Products } from '../../../Api/Products';
import { found } from '../../../Api/RestProducts';
import { inBatches } from '../../ids';

const BATCH_SIZE = 500;

export const failuresSchema = z.array(z.object({ message: z.string(), parameters: z.array(z.string()) }));
export type Failures = z.infer<typeof failuresSchema>;

/** What one product's entries change. @throws UserError */
type Decide<Entry> = (product: Product, entries: Entry[]) => Promise<Omit<ProductInput, 'sku'>>;

/** The message keeps its placeholders, as in every REST error. An error that is no refusal is thrown on. */
export function failure(sku: string, error: unknown): Failures[number] {
  if (!(error instanceof UserError)) throw error;
  return { message: 'The prices of %1 were not changed. %2', parameters: [sku, error.message] };
}

/** Changes many products' prices. A product with a bad entry is left as it is and named, and the others are saved. */
export default class PriceWriter {
  static inject = { products: Products };
  constructor(private readonly deps: Deps<typeof PriceWriter>) {}

  async write<Entry extends { sku: string }>(
    entries: readonly Entry[],
    decide: Decide<Entry>,
  ): Promise<Failures> {
    const ids = await this.deps.products.idsBySku(entries.map(({ sku }) => sku));
    const failures: Failures = [];
    const byProduct = new Map<number, Entry[]>();
    for (const entry of entries) {
      try {
        const id = found(ids.get(entry.sku), 'sku', entry.sku);
        byProduct.set(id, [...(byProduct.get(id) ?? []), entry]);
      } catch (error) {
        failures.push(failure(entry.sku, error));
      }
    }
    for (const batch of inBatches([...byProduct], BATCH_SIZE)) {
      failures.push(...(await transaction(() => this.writeBatch(new Map(batch), decide))));
    }
    return failures;
  }

  private async writeBatch<Entry>(byProduct: Map<number, Entry[]>, decide: Decide<Entry>): Promise<Failures> {
    const ids = [...byProduct.keys()];
    await execute(sql`SELECT 1 FROM catalog_product WHERE id = ANY(${ids}) ORDER BY id FOR NO KEY UPDATE`);
    const stored = await this.deps.products.getMany(ids);
    const failures: Failures = [];
    const inputs: ProductInput[] = [];
    for (const product of stored.values()) {
      const { id, sku } = product;
      try {
        inputs.push({ ...(await decide(product, byProduct.get(id) ?? [])), id, sku });
      } catch (error) {
        failures.push(failure(sku, error));
      }
    }
    for (const { sku, error } of await this.deps.products.saveMany(inputs)) {
      if (error) failures.push(failure(sku, error));
    }
    await this.noteChanges(stored);
    return failures;
  }

  private async noteChanges(stored: ReadonlyMap<number, Product>): Promise<void> {
    const pricesOf = ({ attributes, tierPrices }: Product): object => ({ ...attributes, tierPrices });
    for (const [id, saved] of await this.deps.products.getMany([...stored.keys()])) {
      const before = stored.get(id);
      if (!before || before.version === saved.version) continue;
      await noteChange({
        entity: 'product',
        id,
        label: saved.sku,
        before: pricesOf(before),
        after: pricesOf(saved),
      });
    }
  }
}
