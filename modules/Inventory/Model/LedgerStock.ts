import { query, sql, transaction } from '#framework/db';
import { dispatch } from '#framework/event';
import { Decimal } from '#modules/Directory/Api/money';
import {
  Stock,
  type AvailabilityChanged,
  type LedgerEntry,
  type LedgerReason,
  type StockChanged,
  type StockInput,
  type StockItem,
  type StockLine,
} from '../Api/Stock';
import { parseStockInput, shortage, stockDefaults, totalByProduct } from '../Api/stockRules';
import { emptyRow, lockRows, readRows, toItem, writeRows, type StockRow } from './stockRows';

/** Everything about an item that a cached page may show. */
function publicFace(item: StockItem): string {
  const { isAvailable, isInStock, isQtyDecimal, manageStock, minSaleQty, maxSaleQty, qtyIncrements } = item;
  return [isAvailable, isInStock, isQtyDecimal, manageStock, minSaleQty, maxSaleQty, qtyIncrements].join();
}

function plus(row: StockRow, delta: Decimal | number): StockRow {
  return { ...row, qty: new Decimal(row.qty).plus(delta).toDecimalPlaces(4).toNumber() };
}

function applyInput(row: StockRow, input: StockInput): StockRow {
  const { qty, qtyWhenRead, ...settings } = parseStockInput(input);
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  const delta = qty === undefined ? 0 : new Decimal(qty).minus(qtyWhenRead ?? row.qty);
  return plus({ ...row, ...Object.fromEntries(given) }, delta);
}

function totalsOf<Line extends Omit<StockLine, 'name'>>(lines: readonly Line[]): Map<number, Line> {
  const invalid = lines.find(({ qty }) => !Number.isFinite(qty) || qty < 0);
  if (invalid) throw new RangeError(`A stock line cannot have the quantity ${invalid.qty}.`);
  return totalByProduct(lines);
}

export default class LedgerStock extends Stock {
  async getMany(productIds: readonly number[]): Promise<Map<number, StockItem>> {
    const defaults = stockDefaults();
    return new Map([...(await readRows(productIds))].map(([id, row]) => [id, toItem(row, defaults)]));
  }

  save(items: readonly (StockInput & { productId: number })[], why: LedgerReason): Promise<void> {
    return this.change(
      items.map(({ productId }) => productId),
      why,
      (stored) => {
        const rows = new Map(stored);
        for (const { productId, ...input } of items) {
          rows.set(productId, applyInput(rows.get(productId) ?? emptyRow(productId), input));
        }
        return [...rows.values()];
      },
    );
  }

  async reserve(lines: readonly StockLine[], why: LedgerReason): Promise<void> {
    const totals = totalsOf(lines);
    const defaults = stockDefaults();
    await this.change([...totals.keys()], why, (stored) =>
      [...totals.values()].flatMap((line) => {
        const row = stored.get(line.productId);
        const item = row && toItem(row, defaults);
        const refusal = shortage(item, line);
        if (refusal) throw refusal;
        return row && item?.manageStock ? [plus(row, -line.qty)] : [];
      }),
    );
  }

  async release(lines: readonly Omit<StockLine, 'name'>[], why: LedgerReason): Promise<void> {
    const totals = totalsOf(lines);
    const defaults = stockDefaults();
    await this.change([...totals.keys()], why, (stored) =>
      [...stored.values()]
        .filter((row) => toItem(row, defaults).manageStock)
        .map((row) => plus(row, totals.get(row.productId)?.qty ?? 0)),
    );
  }

  ledger(
    productId: number,
    page: { limit: number; offset?: number } = { limit: 100 },
  ): Promise<LedgerEntry[]> {
    return query<LedgerEntry>(sql`
      SELECT id, delta::float8, qty_after::float8 AS "qtyAfter", reason, reference, created_at AS "createdAt"
      FROM inventory_ledger WHERE product_id = ${productId} ORDER BY id DESC LIMIT ${page.limit} OFFSET ${page.offset ?? 0}`);
  }

  private async change(
    productIds: readonly number[],
    why: LedgerReason,
    decide: (stored: ReadonlyMap<number, StockRow>) => StockRow[],
  ): Promise<void> {
    if (productIds.length === 0) return;
    await transaction(async () => {
      const stored = await lockRows(productIds);
      const rows = decide(stored);
      if (rows.length > 0) await writeRows(rows, stored, why);

      const defaults = stockDefaults();
      const items = rows
        .map((row) => toItem(row, defaults))
        .filter(({ productId, qty, isAvailable }) => {
          const before = toItem(stored.get(productId) ?? emptyRow(productId), defaults);
          return qty !== before.qty || isAvailable !== before.isAvailable;
        });
      if (items.length > 0) await dispatch<StockChanged>('inventory_stock_changed', { ...why, items });

      const changed = rows.filter((row) => {
        const before = stored.get(row.productId);
        return before && publicFace(toItem(before, defaults)) !== publicFace(toItem(row, defaults));
      });
      if (changed.length === 0) return;
      await dispatch<AvailabilityChanged>('inventory_availability_changed', {
        productIds: changed.map((row) => row.productId),
      });
    });
  }
}
