import { db, savepoint, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import { Stores, type Store } from '#modules/Store/Api/Stores';
import { CustomerAddresses } from '../Api/CustomerAddresses';
import { Customers } from '../Api/Customers';
import { ImportCustomers, type ImportedCustomer, type ImportOutcome } from '../Api/ImportCustomers';
import { isMagentoHash } from './magentoHash';
import { hashPassword, storePassword } from './passwords';
import { storeOfWebsite } from './storeOfWebsite';

/** As `hashPassword` writes it. The cost is bounded, since anybody can make the shop pay it by trying to sign in. */
function isOwnHash(text: string): boolean {
  const [, kibibytes] =
    /^\$argon2id\$v=19\$m=(\d+),t=[1-9],p=1\$[\w+/]{11,64}\$[\w+/]{22,86}$/.exec(text) ?? [];
  return Number(kibibytes) >= 8 && Number(kibibytes) <= 256 * 1024;
}

async function importPassword(id: number, { password, passwordHash }: ImportedCustomer): Promise<void> {
  if (password) return storePassword(id, await hashPassword(password));
  if (!passwordHash) return;
  if (!isMagentoHash(passwordHash) && !isOwnHash(passwordHash)) {
    throw new FieldError('passwordHash', "The password hash is not in one of Magento's formats.");
  }
  const { passwordHash: stored } = await db().customer.findUniqueOrThrow({ where: { id } });
  const isReplaceable = !stored || (stored !== passwordHash && isMagentoHash(stored));
  if (isReplaceable) await storePassword(id, passwordHash);
}

export default class CustomerImport extends ImportCustomers {
  static inject = { customers: Customers, addresses: CustomerAddresses, stores: Stores };

  constructor(private readonly deps: Deps<typeof CustomerImport>) {
    super();
  }

  execute(rows: readonly ImportedCustomer[]): Promise<ImportOutcome[]> {
    return transaction(async () => {
      const outcomes: ImportOutcome[] = [];
      for (const row of rows) {
        try {
          outcomes.push(await savepoint(() => this.write(row)));
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          outcomes.push({ error });
        }
      }
      return outcomes;
    });
  }

  private async storeOf({ storeId, websiteId }: ImportedCustomer): Promise<Store> {
    const { stores } = this.deps;
    if (storeId) return stores.get(storeId);
    if (!websiteId) return stores.getDefault();
    const store = await storeOfWebsite(websiteId);
    if (!store) throw new FieldError('storeId', 'This website has no store view.');
    return store;
  }

  private async write(row: ImportedCustomer): Promise<ImportOutcome> {
    const { customers, addresses } = this.deps;
    const store = await this.storeOf(row);
    const before = await customers.findByEmail(row.email, store.websiteId);
    const { id } = await customers.save({ ...row, id: before?.id, storeId: before ? row.storeId : store.id });
    await importPassword(id, row);
    if (row.createdAt) await db().customer.update({ where: { id }, data: { createdAt: row.createdAt } });
    for (const address of row.addresses ?? []) await addresses.remember(id, address);
    return { id, isNew: !before };
  }
}
