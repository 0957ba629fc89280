import { purge } from '#framework/cache';
import { configValue } from '#framework/config';
import type { Deps } from '#framework/di';
import { SERVER_PATHS } from '#framework/http';
import { EntityValues, type ScopedValues } from '#modules/Eav/Api/EntityValues';
import { Stores, type Store } from '#modules/Store/Api/Stores';
import { toUrlKey } from '#modules/UrlRewrite/Api/urlKey';
import { UrlRewrites, type EntityAddress } from '#modules/UrlRewrite/Api/UrlRewrites';
import { CATEGORY_TREE_TAG } from '../../Api/cacheTags';
import { CATEGORY, type CategoryNode } from '../../Api/Categories';
import { addressTakenErrors, placeKey, serverOwning, type AddressOwner } from '../addressTaken';
import { branchOf, loadTree } from './categoryTree';

type Values = ReadonlyMap<number, ScopedValues>;

interface CategoryAddress extends EntityAddress {
  /** What the addresses of its children start with. */
  folder: string;
}

/** The tree's root and a store's root are not part of an address. */
const HIDDEN_LEVELS = 2;

function urlKeyOf(id: number, values: Values, storeId: number): string {
  const scoped = values.get(id);
  const key = scoped?.stores[storeId]?.['url_key'] ?? scoped?.default['url_key'];
  return String(key ?? (toUrlKey(String(scoped?.default['name'] ?? '')) || id));
}

function addressesIn(store: Store, branch: readonly CategoryNode[], values: Values): CategoryAddress[] {
  const suffix = configValue('catalog/seo/category_url_suffix', store) ?? '';
  return branch
    .filter(({ path }) => path[1] === store.rootCategoryId && path.length > HIDDEN_LEVELS)
    .map(({ id, path }) => {
      const keys = path.slice(HIDDEN_LEVELS).map((step) => urlKeyOf(step, values, store.id));
      return {
        entityId: id,
        storeId: store.id,
        requestPath: keys.join('/') + suffix,
        folder: `${keys.join('/')}/`,
        targetPath: `catalog/category/view/id/${id}`,
      };
    });
}

/** The folder counts from the start, since no key of a later child could get it out of there. */
function serverClaimOn({ storeId, requestPath, folder }: CategoryAddress): AddressOwner | undefined {
  const claimed = [requestPath, folder].find((path) => SERVER_PATHS.includes(path));
  return claimed === undefined ? undefined : serverOwning({ storeId, requestPath: claimed });
}

/** Gives a branch of categories their addresses, such as `men/tops.html`. */
export default class CategoryAddresses {
  static inject = { values: EntityValues, stores: Stores, rewrites: UrlRewrites };
  constructor(private readonly deps: Deps<typeof CategoryAddresses>) {}

  /** @param isKeyChosen Whether a clash is refused. Otherwise the key gets the category's id as a suffix. */
  async assign(topId: number, isKeyChosen: boolean): Promise<void> {
    const top = (await loadTree()).get(topId);
    if (!top) return;
    const branch = branchOf(top);
    const ids = branch.map(({ id }) => id);
    const values = await this.deps.values.readScopes(CATEGORY, [...top.path, ...ids], ['name', 'url_key']);
    const addresses = (await this.deps.stores.list()).flatMap((store) => addressesIn(store, branch, values));

    const clash = await this.firstClash(addresses, new Set(ids));
    if (!clash) {
      await this.deps.rewrites.assign(CATEGORY, ids, addresses);
      return purge([CATEGORY_TREE_TAG]);
    }
    if (isKeyChosen) throw (await addressTakenErrors([clash.owner]))[0];

    const { entityId, storeId } = clash.address;
    const isOverridden = Boolean(values.get(entityId)?.stores[storeId]?.['url_key']);
    const attributes = { url_key: `${urlKeyOf(entityId, values, storeId)}-${entityId}` };
    const [error] = (
      await this.deps.values.write(CATEGORY, [{ entityId, storeId: isOverridden ? storeId : 0, attributes }])
    ).values();
    if (error) throw error;
    await this.assign(topId, false);
  }

  private async firstClash(
    addresses: readonly CategoryAddress[],
    branchIds: ReadonlySet<number>,
  ): Promise<{ address: EntityAddress; owner: AddressOwner } | undefined> {
    const held = await this.deps.rewrites.owners(addresses.map(({ requestPath }) => requestPath));
    const outside = held.filter(
      ({ entityType, entityId }) => entityType !== CATEGORY || !branchIds.has(entityId ?? 0),
    );
    const owners = new Map<string, AddressOwner>(outside.map((owner) => [placeKey(owner), owner]));
    for (const address of addresses) {
      const owner = serverClaimOn(address) ?? owners.get(placeKey(address));
      if (owner) return { address, owner };
      owners.set(placeKey(address), { ...address, entityType: CATEGORY });
    }
    return undefined;
  }
}
