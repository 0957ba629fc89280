import type { Deps } from 'cerise-commerce/framework/di';
import { FieldError } from 'cerise-commerce/framework/error';
import { Stock } from 'cerise-commerce/modules/Inventory/Api/Stock';

const MAX_QTY = 100_000;

export default class Resupply {
  static inject = { stock: Stock };
  constructor(private readonly deps: Deps<typeof Resupply>) {}

  async execute(productIds: readonly number[], qty: number): Promise<void> {
    if (!Number.isInteger(qty) || qty < 1 || qty > MAX_QTY) {
      throw new FieldError('delivered', 'Enter a whole number from 1 to %1.', MAX_QTY);
    }
    const lines = productIds.map((productId) => ({ productId, qty }));
    await this.deps.stock.release(lines, { reason: 'example_resupply' });
  }
}
