import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { __ } from '#framework/i18n';
import { CustomerAddresses, type AddressInput } from '#modules/Customer/Api/CustomerAddresses';
import { isSameAddress, normalizeAddress } from '#modules/Customer/Api/postalAddress';
import type { Exporter, ExportRow, ExportSheet } from '#modules/ImportExport/Api/Exporters';
import type { ImportBehavior, Importer, ImportRun } from '#modules/ImportExport/Api/Importers';
import { importRecords, type Outcome } from '#modules/ImportExport/Api/importRecords';
import { CellError, readBoolean, readCell, type Row } from '#modules/ImportExport/Api/table';
import { Stores } from '#modules/Store/Api/Stores';
import { accountPages, accountReader, idsOf, keyOf, type Account } from './accounts';

const TEXTS = {
  prefix: 'prefix',
  firstname: 'firstname',
  middlename: 'middlename',
  lastname: 'lastname',
  suffix: 'suffix',
  company: 'company',
  city: 'city',
  region: 'region',
  postcode: 'postcode',
  countryId: 'country_id',
  telephone: 'telephone',
  fax: 'fax',
  vatId: 'vat_id',
} as const;
const FLAGS = {
  isDefaultBilling: '_address_default_billing_',
  isDefaultShipping: '_address_default_shipping_',
} as const;
const FIELD_COLUMNS: Readonly<Record<string, string>> = { ...TEXTS, ...FLAGS, regionId: 'region' };
const [NAME_COLUMNS, PLACE_COLUMNS] = [Object.values(TEXTS).slice(0, 6), Object.values(TEXTS).slice(6)];
const COLUMNS = ['_email', '_website', ...NAME_COLUMNS, 'street', ...PLACE_COLUMNS, ...Object.values(FLAGS)];

/** The only countries whose regions have Magento's ids. */
const SAME_REGION_IDS = ['US', 'CA'];

interface Book extends Account {
  addresses: { line: number; address: AddressInput }[];
}

function readAddress(row: Row): AddressInput {
  const given = Object.entries(TEXTS).filter(([, column]) => row.cells.has(column));
  const address: AddressInput = Object.fromEntries(
    given.map(([field, column]) => [field, row.cells.get(column)]),
  );
  address.countryId = address.countryId?.toUpperCase();
  const takesId = !address.region && SAME_REGION_IDS.includes(address.countryId ?? '');
  return {
    ...address,
    regionId: takesId ? readCell(row, 'region_id', Number) : undefined,
    street: readCell(row, 'street', (text) => text.split('\n').map((line) => line.trim())),
    isDefaultBilling: readCell(row, FLAGS.isDefaultBilling, readBoolean),
    isDefaultShipping: readCell(row, FLAGS.isDefaultShipping, readBoolean),
  };
}

/** Magento's "Customer Addresses". An address is known by how it prints, as its id means nothing in another shop. */
export default class AddressFile implements Importer, Exporter {
  static inject = { addresses: CustomerAddresses, stores: Stores };
  readonly resource = 'Cerise_Customer::manage';
  readonly behaviors = ['append', 'replace', 'delete'] as const;
  readonly requiredColumns = ['_email'];

  constructor(private readonly deps: Deps<typeof AddressFile>) {}

  label(): string {
    return __('Customer addresses');
  }

  async execute(run: ImportRun): Promise<void> {
    const accountOf = await accountReader(this.deps.stores, '_email', run.options.website);
    await importRecords<Book>(run, {
      columns: [...COLUMNS, 'region_id'],
      subjectColumn: '_email',
      keyOf: (row) => keyOf(accountOf(row)),
      read: (rows) => ({
        ...accountOf(rows[0]),
        addresses: rows.map((row) => ({ line: row.line, address: readAddress(row) })),
      }),
      write: async (books) => {
        const ids = await idsOf(books);
        const outcomes: Outcome[] = [];
        for (const book of books) {
          const id = ids.get(keyOf(book));
          if (id) outcomes.push(await this.write(id, book, run.behavior));
          else {
            outcomes.push(
              new FieldError('_email', 'The website has no such customer. Import customers first.'),
            );
          }
        }
        return outcomes;
      },
    });
  }

  async open(): Promise<ExportSheet> {
    return { columns: COLUMNS, batches: this.batches() };
  }

  private async write(customerId: number, book: Book, behavior: ImportBehavior): Promise<Outcome> {
    const { addresses } = this.deps;
    const unmatched = new Set(await addresses.list(customerId));
    const changes: ('created' | 'updated' | 'deleted')[] = [];
    for (const { line, address } of book.addresses) {
      const normal = await normalizeAddress(address);
      const known = [...unmatched].find((stored) => isSameAddress(stored, normal));
      if (known) unmatched.delete(known);
      if (behavior !== 'delete') {
        await this.save(
          customerId,
          { ...(behavior === 'append' ? known : {}), ...address, id: known?.id },
          line,
        );
        changes.push(known ? 'updated' : 'created');
      } else if (known) {
        await addresses.delete(customerId, known.id);
        changes.push('deleted');
      } else throw new CellError(line, '', 'This address is not in the address book.');
    }
    if (behavior === 'replace') for (const { id } of unmatched) await addresses.delete(customerId, id);
    return changes;
  }

  private async save(customerId: number, address: AddressInput, line: number): Promise<void> {
    try {
      const saved = await this.deps.addresses.save(customerId, address);
      // A first address becomes both defaults, whatever it asks for.
      const isWrong = (flag: keyof typeof FLAGS): boolean => address[flag] === false && saved[flag];
      if (isWrong('isDefaultBilling') || isWrong('isDefaultShipping')) {
        await this.deps.addresses.save(customerId, { ...address, id: saved.id });
      }
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      const [field = ''] = error.field.split('.');
      throw new CellError(line, FIELD_COLUMNS[field] ?? field, '%1', error.message);
    }
  }

  private async *batches(): AsyncGenerator<ExportRow[]> {
    const fields = Object.entries({ ...TEXTS, ...FLAGS }) as [
      keyof typeof TEXTS | keyof typeof FLAGS,
      string,
    ][];
    for await (const page of accountPages()) {
      const where = { customerId: { in: page.map(({ id }) => id) } };
      const addresses = await db().customerAddress.findMany({ where, orderBy: { id: 'asc' } });
      yield page.flatMap(({ id, email, website }) =>
        addresses
          .filter(({ customerId }) => customerId === id)
          .map((address) => ({
            ...Object.fromEntries(fields.map(([field, column]) => [column, address[field]])),
            _email: email,
            _website: website,
            street: address.street.join('\n'),
          })),
      );
    }
  }
}
