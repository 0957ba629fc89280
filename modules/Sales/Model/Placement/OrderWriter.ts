import { db, insertRecords, query, queryOne, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { Products } from '#modules/Catalog/Api/Products';
import type { StockLine } from '#modules/Inventory/Api/Stock';
import { LINE_AMOUNTS, mapTwins } from '#modules/Quote/Api/amounts';
import type { TotalsItem } from '#modules/Quote/Api/Totals';
import type { Prisma } from '#prisma';
import type { ItemProgress, OrderItem } from '../../Api/Order';
import type { OrderRow } from './orderRow';

type ItemData = Prisma.SalesOrderItemCreateManyInput;

function partsOf(line: TotalsItem): StockLine[] {
  return line.stockLines.filter(({ productId }) => productId !== line.productId);
}

function itemRow(
  line: TotalsItem,
  orderId: number,
): Omit<OrderItem, 'id' | 'parentItemId' | keyof ItemProgress> {
  const { item, productId, sku, name, isVirtual, weight } = line;
  const { taxPercent, discountPercent, appliedTaxes, appliedRules } = line;
  return {
    ...mapTwins(LINE_AMOUNTS, (key) => line[key]),
    ...{ orderId, productId, sku, name, isVirtual, weight },
    ...{ taxPercent, discountPercent, appliedTaxes, appliedRules },
    quoteItemId: item.id,
    productType: line.typeId,
    image: line.picture?.file ?? null,
    takesStock: line.stockLines.some((taken) => taken.productId === productId),
    qtyOrdered: item.qty,
    options: line.displayOptions,
    buyRequest: item.buyRequest,
    extensionAttributes: item.extensionAttributes,
  };
}

async function nextIncrementId(): Promise<string> {
  const row = await queryOne<{ number: number }>(sql`SELECT nextval('sales_order_number') AS number`);
  return String(row?.number).padStart(9, '0');
}

export default class OrderWriter {
  static inject = { products: Products };
  constructor(private readonly deps: Deps<typeof OrderWriter>) {}

  /** Gives the new order's id. */
  async write(row: Omit<OrderRow, 'incrementId'>, lines: readonly TotalsItem[]): Promise<number> {
    const data = { ...row, incrementId: await nextIncrementId() };
    const { id } = (await queryOne(sql`
      WITH placed AS (${insertRecords('sales_order', [data])} RETURNING id, status)
      INSERT INTO sales_order_status_history (order_id, status) SELECT id, status FROM placed
      RETURNING order_id AS id`)) as { id: number };
    const itemRows = lines.map((line) => itemRow(line, id));
    const items = await query<Pick<OrderItem, 'id' | 'quoteItemId'>>(
      sql`${insertRecords('sales_order_item', itemRows)} RETURNING id, quote_item_id AS "quoteItemId"`,
    );
    await this.writeParts(id, lines, new Map(items.map((item) => [item.quoteItemId, item.id])));
    return id;
  }

  private async writeParts(
    orderId: number,
    lines: readonly TotalsItem[],
    idsByCartItem: ReadonlyMap<number | null, number>,
  ): Promise<void> {
    const parts = lines.flatMap((line) => partsOf(line).map((part) => ({ line, ...part })));
    if (parts.length === 0) return;
    const products = await this.deps.products.getMany(parts.map((part) => part.productId));
    const data = parts.map(({ line, productId, qty, name }): ItemData => {
      const product = products.get(productId);
      return {
        ...mapTwins(LINE_AMOUNTS, () => '0'),
        orderId,
        parentItemId: idsByCartItem.get(line.item.id),
        productId,
        productType: product?.typeId ?? 'simple',
        sku: product?.sku ?? line.sku,
        name: product?.name ?? name,
        isVirtual: line.isVirtual,
        takesStock: true,
        weight: String(product?.attributes['weight'] ?? 0),
        qtyOrdered: qty,
        taxPercent: 0,
        discountPercent: 0,
      };
    });
    await db().salesOrderItem.createMany({ data });
  }
}
