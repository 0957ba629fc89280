import { withStore } from '#framework/context';
import { execute, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { StoreResolver } from '#framework/http';
import { Products } from '#modules/Catalog/Api/Products';
import { CartItems } from '#modules/Quote/Api/CartItems';
import { Carts } from '#modules/Quote/Api/Carts';
import { PlaceOrder } from '#modules/Sales/Api/PlaceOrder';

const SPREAD = '730 days';
const ADDRESS = {
  firstname: 'Test',
  lastname: 'Buyer',
  street: ['1 Main St'],
  city: 'Austin',
  region: 'Texas',
  postcode: '78701',
  countryId: 'US',
};

/** Places one real order for each SKU, and copies those to make up the count. The copies take no stock. */
export default class OrderGenerator {
  static inject = {
    products: Products,
    carts: Carts,
    items: CartItems,
    placeOrder: PlaceOrder,
    stores: StoreResolver,
  };
  constructor(private readonly deps: Deps<typeof OrderGenerator>) {}

  async generate(count: number, skus: readonly string[]): Promise<void> {
    const originals: number[] = [];
    await withStore(await this.deps.stores.defaultStore(), async () => {
      for (const sku of skus.slice(0, count)) originals.push(await this.order(sku));
    });
    await copyOrders(originals, count - originals.length);
  }

  private async order(sku: string): Promise<number> {
    const { products, carts, items, placeOrder } = this.deps;
    const cart = await carts.create({
      customerEmail: 'buyer@example.com',
      billingAddress: ADDRESS,
      shippingAddress: ADDRESS,
      shippingMethod: 'flatrate_flatrate',
      payment: { method: 'checkmo' },
    });
    await items.add(cart.id, { productId: (await products.get(sku)).id });
    return (await placeOrder.execute(cart.id)).id;
  }
}

/** Rows go through JSON, so that columns which other modules have added are copied too. */
function copyOrders(originals: readonly number[], count: number): Promise<void> {
  return transaction(async () => {
    await execute(
      sql`CREATE TEMPORARY TABLE order_copy (id int, original int, placed timestamptz) ON COMMIT DROP`,
    );
    await execute(sql`
      INSERT INTO order_copy
      SELECT nextval('sales_order_id_seq'), (${originals}::int[])[1 + n % ${originals.length}::int],
        now() - ${SPREAD}::interval * (1 - n::float / ${count}::int)
      FROM generate_series(1, ${count}::int) n`);
    await execute(sql`
      INSERT INTO sales_order
      SELECT copied.* FROM order_copy JOIN sales_order source ON source.id = original,
        jsonb_populate_record(source, jsonb_build_object(
          'id', order_copy.id, 'quote_id', NULL, 'increment_id', 'P' || lpad(order_copy.id::text, 8, '0'),
          'customer_email', 'buyer' || order_copy.id || '@example.com',
          'created_at', placed, 'updated_at', placed)) copied`);
    await execute(sql`
      INSERT INTO sales_order_item
      SELECT copied.* FROM order_copy JOIN sales_order_item source ON source.order_id = original,
        jsonb_populate_record(source, jsonb_build_object(
          'id', nextval('sales_order_item_id_seq'), 'order_id', order_copy.id)) copied`);
  });
}
