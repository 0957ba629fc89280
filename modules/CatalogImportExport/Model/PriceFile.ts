import { query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { TierPrice } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';
import type { Exporter, ExportRow, ExportSheet } from '#modules/ImportExport/Api/Exporters';
import type { ImportBehavior, Importer, ImportRun } from '#modules/ImportExport/Api/Importers';
import { importRecords, type Outcome } from '#modules/ImportExport/Api/importRecords';
import {
  CellError,
  readCell,
  readChoice,
  requireCell,
  type Row,
  type Table,
} from '#modules/ImportExport/Api/table';
import { Stores } from '#modules/Store/Api/Stores';
import { productPages, skuOf, withProducts } from './skuRows';

const [WEBSITE, GROUP, QTY, PRICE, TYPE] = [
  'tier_price_website',
  'tier_price_customer_group',
  'tier_price_qty',
  'tier_price',
  'tier_price_value_type',
] as const;
const COLUMNS = ['sku', WEBSITE, GROUP, QTY, PRICE, TYPE];
const ALL_WEBSITES = 'All Websites';
const ALL_GROUPS = 'ALL GROUPS';
const TYPES = Object.entries({ Fixed: 'fixed', Discount: 'discount' } as const);

interface Prices {
  sku: string;
  tierPrices: TierPrice[];
}

const slotOf = ({ websiteId, customerGroupId, qty }: TierPrice): string =>
  `${websiteId}/${customerGroupId}/${qty}`;

/** Magento's "Advanced Pricing": prices by quantity and by customer group. */
export default class PriceFile implements Importer, Exporter {
  static inject = { products: Products, groups: CustomerGroups, stores: Stores };
  readonly resource = 'Cerise_Catalog::products';
  readonly behaviors = ['append', 'replace', 'delete'] as const;
  readonly requiredColumns = ['sku'];

  constructor(private readonly deps: Deps<typeof PriceFile>) {}

  label(): string {
    return __('Advanced prices');
  }

  async execute(run: ImportRun): Promise<void> {
    const { behavior, table } = run;
    const readPrice = await this.priceReader(table);
    await importRecords<Prices>(run, {
      columns: behavior === 'delete' ? undefined : COLUMNS,
      numberColumns: [QTY, PRICE],
      subjectColumn: 'sku',
      read(rows) {
        const lines = new Map<string, number>();
        const tierPrices = (behavior === 'delete' ? [] : rows).map((row) => {
          const price = readPrice(row);
          const earlier = lines.get(slotOf(price));
          if (earlier) {
            throw new CellError(row.line, QTY, 'Line %1 has the same website, group and quantity.', earlier);
          }
          lines.set(slotOf(price), row.line);
          return price;
        });
        return { sku: skuOf(rows), tierPrices };
      },
      write: (items) => withProducts(this.deps.products, items, (found) => this.write(found, behavior)),
    });
  }

  async open(): Promise<ExportSheet> {
    return { columns: COLUMNS, numberColumns: [PRICE], batches: this.batches() };
  }

  private async priceReader({ numbers }: Table): Promise<(row: Row) => TierPrice> {
    const named = (all: string, list: readonly { id: number; code: string }[]): [string, number | null][] => [
      [all, null],
      ...list.map(({ id, code }): [string, number] => [code, id]),
    ];
    const websites = named(ALL_WEBSITES, await this.deps.stores.websites());
    const groups = named(ALL_GROUPS, await this.deps.groups.list());
    return (row) => ({
      // Magento adds the currency, as in "base [USD]".
      websiteId:
        readCell(row, WEBSITE, (text) => readChoice(text.replace(/\s*\[\w+\]$/, ''), websites)) ?? null,
      customerGroupId: readCell(row, GROUP, (text) => readChoice(text, groups)) ?? null,
      qty: Number(requireCell(row, QTY, numbers.read)),
      type: readCell(row, TYPE, (text) => readChoice(text, TYPES)) ?? 'fixed',
      value: requireCell(row, PRICE, numbers.read),
    });
  }

  private async write(
    items: (Prices & { productId: number })[],
    behavior: ImportBehavior,
  ): Promise<Outcome[]> {
    const { products } = this.deps;
    const before = await products.getMany(items.map(({ productId }) => productId));
    const inputs = items.map(({ sku, tierPrices }) => ({ sku, tierPrices }));
    const results = await products.saveMany(inputs, {
      behavior: behavior === 'append' ? 'append' : 'update',
    });
    return items.map(({ productId, tierPrices }, index) => {
      const stored = before.get(productId)?.tierPrices.map(slotOf) ?? [];
      const changes =
        behavior === 'delete'
          ? stored.map(() => 'deleted' as const)
          : tierPrices.map((price) => (stored.includes(slotOf(price)) ? 'updated' : 'created'));
      return results[index]?.error ?? changes;
    });
  }

  private async *batches(): AsyncGenerator<ExportRow[]> {
    for await (const page of productPages()) {
      yield await query<ExportRow>(sql`
        SELECT sku, coalesce(website.code, ${ALL_WEBSITES}) AS tier_price_website,
          coalesce(customer_group.code, ${ALL_GROUPS}) AS tier_price_customer_group,
          qty::float8 AS tier_price_qty, trim_scale(value)::text AS tier_price, initcap(type) AS tier_price_value_type
        FROM catalog_product_tier_price price
        JOIN catalog_product product ON product.id = product_id
        LEFT JOIN store_website website ON website.id = website_id
        LEFT JOIN customer_group ON customer_group.id = customer_group_id
        WHERE product_id = ANY(${page.map(({ id }) => id)}) ORDER BY lower(sku), 2, 3, 4`);
    }
  }
}
