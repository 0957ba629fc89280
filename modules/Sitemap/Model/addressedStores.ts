import { baseUrl } from '#framework/http';
import type { Store, Stores } from '#modules/Store/Api/Stores';

/** The store views that a crawler, which keeps no cookie, can reach: one for each base URL. */
export async function addressedStores(stores: Stores): Promise<Store[]> {
  const active = (await stores.list()).filter((store) => store.isActive);
  const preferredFirst = [
    await stores.getDefault(),
    ...active.filter((store) => store.isWebsiteDefault),
    ...active,
  ];
  return active.filter(
    (store) => preferredFirst.find((other) => baseUrl(other) === baseUrl(store))?.id === store.id,
  );
}
