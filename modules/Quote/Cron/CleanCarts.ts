import { configValue } from '#framework/config';
import { execute, sql } from '#framework/db';

/** Deletes the carts that nobody has changed for a long time. Their orders stay. */
export default class CleanCarts {
  async execute(): Promise<void> {
    const days = Number(configValue('checkout/cart/delete_quote_after'));
    if (!(days > 0)) return;
    await execute(
      sql`DELETE FROM quote WHERE updated_at < now() - make_interval(days => ${Math.ceil(days)})`,
    );
  }
}
