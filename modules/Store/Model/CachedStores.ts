import { cachedValue } from '#framework/cache';
import { query, sql } from '#framework/db';
import { NotFoundError } from '#framework/error';
import { STORE_TAG, Stores, type Store, type Website } from '../Api/Stores';

const everyStore = cachedValue([STORE_TAG], () =>
  query<Store>(sql`
    SELECT store.id, store.code, store.name, store.group_id AS "groupId", store.is_active AS "isActive",
      website.id AS "websiteId", website.code AS "websiteCode", store_group.root_category_id AS "rootCategoryId",
      (website.default_group_id = store_group.id AND store_group.default_store_id = store.id) IS TRUE
        AS "isWebsiteDefault"
    FROM store
    JOIN store_group ON store_group.id = store.group_id
    JOIN store_website website ON website.id = store_group.website_id
    ORDER BY website.sort_order, website.id, store_group.id, store.sort_order, store.id`),
);

const everyWebsite = cachedValue([STORE_TAG], () =>
  query<Website>(sql`
    SELECT id, code, name, is_default AS "isDefault" FROM store_website WHERE id <> 0 ORDER BY sort_order, id`),
);

export default class CachedStores extends Stores {
  async list(): Promise<readonly Store[]> {
    return (await everyStore()).filter((store) => store.id !== 0);
  }

  websites(): Promise<readonly Website[]> {
    return everyWebsite();
  }

  async get(id: number): Promise<Store> {
    const store = (await everyStore()).find((candidate) => candidate.id === id);
    if (!store) throw new NotFoundError('There is no store view with the id %1.', id);
    return store;
  }

  async getDefault(): Promise<Store> {
    const website = (await this.websites()).find((candidate) => candidate.isDefault);
    const stores = await this.list();
    const store = stores.find(
      (candidate) => candidate.websiteId === website?.id && candidate.isWebsiteDefault,
    );
    return store ?? this.get(stores[0]?.id ?? 0);
  }
}
