import { pool, type Deps } from '#framework/di';
import type { ProductColumns } from './productColumns';

/** The parts of the product file, in the order of its columns. @api */
export class ProductColumnPool {
  static inject = { columns: pool<ProductColumns>() };
  constructor(private readonly deps: Deps<typeof ProductColumnPool>) {}

  all(): ProductColumns[] {
    return Object.values(this.deps.columns).filter(Boolean);
  }
}
