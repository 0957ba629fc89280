import { configValue } from '#framework/config';
import { execute, sql, transaction } from '#framework/db';
import { pool, type Deps } from '#framework/di';
import type { Observer } from '#framework/event';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';
import { stockDefaults } from '#modules/Inventory/Api/stockRules';
import { Stores, type Store } from '#modules/Store/Api/Stores';
import { ProductTypes } from '../Api/ProductTypes';
import Rebuilder from '../Model/Indexer/Rebuilder';

const CONFIG_PATHS = [
  'general/locale/timezone',
  'currency/options/base',
  'catalog/seo/product_url_suffix',
  'catalog/seo/category_url_suffix',
];

/** Rebuilds addresses and the index when a store view is new, or a setting that they were built with has changed. */
export default class FollowSettings implements Observer {
  static inject = {
    stores: Stores,
    groups: CustomerGroups,
    types: ProductTypes,
    rebuilder: Rebuilder,
    /** Settings that another module's part of the index is built with. */
    configPaths: pool<string>(),
  };
  constructor(private readonly deps: Deps<typeof FollowSettings>) {}

  async execute(): Promise<void> {
    const groupIds = (await this.deps.groups.list()).map(({ id }) => id);
    const stores = await this.deps.stores.list();
    const fingerprints = stores.map((store) => this.fingerprint(store, groupIds));
    await transaction(async () => {
      const changed = await execute(sql`
        INSERT INTO catalog_index_state (store_id, fingerprint)
        SELECT * FROM unnest(${stores.map(({ id }) => id)}::int[], ${fingerprints}::text[])
        ON CONFLICT (store_id) DO UPDATE SET fingerprint = excluded.fingerprint
        WHERE catalog_index_state.fingerprint <> excluded.fingerprint`);
      if (changed > 0) await this.deps.rebuilder.execute();
    });
  }

  private fingerprint(store: Store, groupIds: readonly number[]): string {
    const { manageStock, backorders, minQty } = stockDefaults();
    const paths = [...CONFIG_PATHS, ...Object.values(this.deps.configPaths)];
    const config = paths.map((path) => configValue(path, store));
    return JSON.stringify([
      store.websiteId,
      store.rootCategoryId,
      groupIds,
      this.deps.types.ids(),
      config,
      manageStock,
      backorders,
      minQty,
    ]);
  }
}
