import { configValue } from '#framework/config';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import type { UserError } from '#framework/error';
import { isServerPath } from '#framework/http';
import { EntityValues, valuesFor, type EntityChange, type ScopedValues } from '#modules/Eav/Api/EntityValues';
import { Stores, type Store } from '#modules/Store/Api/Stores';
import { toUrlKey } from '#modules/UrlRewrite/Api/urlKey';
import { UrlRewrites, type EntityAddress } from '#modules/UrlRewrite/Api/UrlRewrites';
import { PRODUCT, VISIBILITY } from '../../Api/product';
import { addressTakenErrors, placeKey, serverOwning, type AddressOwner } from '../addressTaken';

interface Addressee {
  id: number;
  sku: string;
  /** See `choosesUrlKey`. */
  isKeyChosen: boolean;
}

interface Proposal {
  addresses: EntityAddress[];
  /** What must be stored for the URL keys to match the addresses. */
  changes: EntityChange[];
}

export function defaultUrlKey(name: unknown, sku: string): string {
  return toUrlKey(String(name ?? '')) || toUrlKey(sku) || 'product';
}

/** In order of preference: the keys as they are, then with the SKU, then with the id. */
function proposalsFor(
  { id, sku, isKeyChosen }: Addressee,
  scoped: ScopedValues,
  stores: readonly Store[],
): Proposal[] {
  const defaultKey = String(scoped.default['url_key'] ?? defaultUrlKey(scoped.default['name'], sku));
  const shownIn = stores.filter((store) => valuesFor(scoped, store)['visibility'] !== VISIBILITY.none);
  const suffixes = isKeyChosen || shownIn.length === 0 ? [''] : ['', `-${toUrlKey(sku) || id}`, `-p${id}`];
  return suffixes.map((suffix) => {
    const changes: EntityChange[] = [];
    if (scoped.default['url_key'] !== defaultKey + suffix) {
      changes.push({ entityId: id, attributes: { url_key: defaultKey + suffix } });
    }
    const addresses = shownIn.map((store) => {
      const ownKey = scoped.stores[store.id]?.['url_key'];
      const key = String(ownKey ?? defaultKey) + suffix;
      if (ownKey && suffix) changes.push({ entityId: id, storeId: store.id, attributes: { url_key: key } });
      const requestPath = key + (configValue('catalog/seo/product_url_suffix', store) ?? '');
      return { entityId: id, storeId: store.id, requestPath, targetPath: `catalog/product/view/id/${id}` };
    });
    return { addresses, changes };
  });
}

/** Gives products their addresses in the store views that show them. */
export default class ProductAddresses {
  static inject = { values: EntityValues, stores: Stores, rewrites: UrlRewrites };
  constructor(private readonly deps: Deps<typeof ProductAddresses>) {}

  /** @returns Why some cannot have their address, by product id. Then nothing is written. */
  async assign(products: readonly Addressee[]): Promise<Map<number, UserError>> {
    const proposals = await this.propose(products);
    const paths = [...proposals.values()]
      .flat()
      .flatMap(({ addresses }) => addresses.map(({ requestPath }) => requestPath));
    const owners = new Map<string, AddressOwner>(
      (await this.deps.rewrites.owners(paths)).map((owner) => [placeKey(owner), owner]),
    );
    const rivalFor = ({ addresses }: Proposal, id: number): AddressOwner | undefined =>
      addresses
        .map((address) =>
          isServerPath(address.requestPath) ? serverOwning(address) : owners.get(placeKey(address)),
        )
        .find((owner) => owner && (owner.entityType !== PRODUCT || owner.entityId !== id));

    const accepted: Proposal[] = [];
    const rivals = new Map<number, AddressOwner>();
    for (const { id } of products.toSorted((a, b) => Number(b.isKeyChosen) - Number(a.isKeyChosen))) {
      const own = proposals.get(id) ?? [];
      const proposal = own.find((candidate) => !rivalFor(candidate, id));
      const rival = !proposal && own[0] && rivalFor(own[0], id);
      if (rival) rivals.set(id, rival);
      if (!proposal) continue;
      accepted.push(proposal);
      for (const address of proposal.addresses) {
        owners.set(placeKey(address), { ...address, entityType: PRODUCT });
      }
    }
    if (rivals.size > 0) {
      const errors = await addressTakenErrors([...rivals.values()]);
      return new Map([...rivals.keys()].map((id, index) => [id, errors[index] as UserError]));
    }

    await this.deps.rewrites.assign(
      PRODUCT,
      [...proposals.keys()],
      accepted.flatMap(({ addresses }) => addresses),
    );
    return this.deps.values.write(
      PRODUCT,
      accepted.flatMap(({ changes }) => changes),
    );
  }

  private async propose(products: readonly Addressee[]): Promise<Map<number, Proposal[]>> {
    const ids = products.map(({ id }) => id);
    const values = await this.deps.values.readScopes(PRODUCT, ids, ['name', 'url_key', 'visibility']);
    const links = await db().catalogProductWebsite.findMany({ where: { productId: { in: ids } } });
    const memberships = new Set(links.map(({ productId, websiteId }) => `${productId}/${websiteId}`));
    const stores = await this.deps.stores.list();

    const proposals = new Map<number, Proposal[]>();
    for (const product of products) {
      const scoped = values.get(product.id);
      const own = stores.filter(({ websiteId }) => memberships.has(`${product.id}/${websiteId}`));
      if (scoped) proposals.set(product.id, proposalsFor(product, scoped, own));
    }
    return proposals;
  }
}
