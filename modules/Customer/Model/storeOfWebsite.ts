import { resolve } from '#framework/context';
import { Stores, type Store } from '#modules/Store/Api/Stores';

/** The website's default store view, or failing that its first. */
export async function storeOfWebsite(websiteId: number): Promise<Store | undefined> {
  const own = (await resolve(Stores).list()).filter((store) => store.websiteId === websiteId);
  return own.find(({ isWebsiteDefault }) => isWebsiteDefault) ?? own[0];
}
