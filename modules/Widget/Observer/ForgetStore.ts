import { execute, identifier, sql } from '#framework/db';
import { pool, type Deps } from '#framework/di';
import type { Observer } from '#framework/event';

/** A record that was for this store view alone is kept, and shows nowhere until it gets another. */
export default class ForgetStore implements Observer<{ store: { id: number } }> {
  static inject = { tables: pool<string>() };
  constructor(private readonly deps: Deps<typeof ForgetStore>) {}

  async execute({ store: { id } }: { store: { id: number } }): Promise<void> {
    for (const table of Object.values(this.deps.tables)) {
      await execute(
        sql`UPDATE ${identifier(table)} SET store_ids = array_remove(store_ids, ${id}) WHERE ${id} = ANY(store_ids)`,
      );
    }
  }
}
