import { isUniqueViolation, savepoint, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { ConflictError, UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { EntityHandlers } from '#modules/Eav/Api/EntityHandlers';
import { Stock } from '#modules/Inventory/Api/Stock';
import { PRODUCT, type ProductInput } from '../../../Api/product';
import { ProductIndex } from '../../../Api/ProductIndex';
import type { SaveOptions, SaveResult } from '../../../Api/Products';
import { choosesUrlKey } from '../../valueChanges';
import ProductAddresses from '../ProductAddresses';
import { parseProductInput, type Draft, type Entry } from './draft';
import ListWriter from './ListWriter';
import RowWriter from './RowWriter';
import ValueWriter from './ValueWriter';

/** Rolls an attempt back, because an entry was refused after something of it had been written. */
class SomeRefused extends Error {}

function toEntry(input: ProductInput): Entry {
  try {
    return { input: parseProductInput(input) };
  } catch (error) {
    if (error instanceof UserError) return { input, error };
    throw error;
  }
}

/** Writes a batch step by step. When a step refuses some products, the rest start again without them. */
export default class BulkSaver {
  static inject = {
    rows: RowWriter,
    values: ValueWriter,
    lists: ListWriter,
    handlers: EntityHandlers,
    addresses: ProductAddresses,
    stock: Stock,
    index: ProductIndex,
  };
  constructor(private readonly deps: Deps<typeof BulkSaver>) {}

  async save(inputs: readonly ProductInput[], options: SaveOptions): Promise<SaveResult[]> {
    const entries = inputs.map(toEntry);
    const drafts = await transaction(async () => {
      const saved = await this.settle(entries, options);
      if (saved.length === 0) return saved;
      const stocked = saved.filter(({ isNew, input }) => isNew || input.stock);
      const items = stocked.map(({ id, input }) => ({ ...input.stock, productId: id }));
      await this.deps.stock.save(items, { reason: options.stockReason ?? 'product_saved' });
      options.onIndexing?.();
      await this.deps.index.refresh(saved.map(({ id }) => id));
      await dispatch('catalog_product_save_after', { products: saved });
      return saved;
    });

    const byInput = new Map(drafts.map((draft) => [draft.input, draft]));
    return entries.map(({ input, error }) => {
      if (error) return { sku: input.sku, error };
      const { sku, id, isNew } = byInput.get(input) as Draft;
      return { sku, id, isNew };
    });
  }

  private async settle(entries: readonly Entry[], options: SaveOptions): Promise<Draft[]> {
    const open = entries.filter(({ error }) => !error);
    if (open.length === 0) return [];
    try {
      return await savepoint(() => this.attempt(open, options));
    } catch (thrown) {
      if (thrown instanceof SomeRefused) return this.settle(open, options);
      const error = isUniqueViolation(thrown)
        ? new ConflictError('Somebody else saved this product at the same moment. Try again.')
        : thrown;
      if (!(error instanceof UserError)) throw error;
      if (open.length === 1) {
        for (const entry of open) entry.error = error;
        return [];
      }
      // The error blames no product, so halving the batch finds the one at fault.
      const half = Math.ceil(open.length / 2);
      return [
        ...(await this.settle(open.slice(0, half), options)),
        ...(await this.settle(open.slice(half), options)),
      ];
    }
  }

  private async attempt(entries: readonly Entry[], { behavior = 'update' }: SaveOptions): Promise<Draft[]> {
    const drafts = await this.deps.rows.write(entries, behavior);
    if (drafts.length === 0) return drafts;
    const written = entries.filter(({ error }) => !error);
    const steps = [
      () => this.deps.values.write(drafts),
      () => this.deps.lists.write(drafts),
      () => this.deps.handlers.save(PRODUCT, drafts),
      () => this.assignAddresses(drafts),
    ];
    for (const step of steps) {
      await step();
      if (written.some(({ error }) => error)) throw new SomeRefused();
    }
    return drafts;
  }

  private async assignAddresses(drafts: readonly Draft[]): Promise<void> {
    const errors = await this.deps.addresses.assign(
      drafts.map(({ id, sku, input }) => ({ id, sku, isKeyChosen: choosesUrlKey(input) })),
    );
    for (const draft of drafts) {
      const error = errors.get(draft.id);
      if (error) draft.refuse(error);
    }
  }
}
