import { DateTime } from 'luxon';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { CUSTOMER, Customers } from '#modules/Customer/Api/Customers';
import { ImportCustomers, type ImportedCustomer } from '#modules/Customer/Api/ImportCustomers';
import { CustomerGroups, GUEST_GROUP_ID } from '#modules/CustomerGroup/Api/CustomerGroups';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import type { Exporter, ExportOptions, ExportRow, ExportSheet } from '#modules/ImportExport/Api/Exporters';
import type { Importer, ImportRun } from '#modules/ImportExport/Api/Importers';
import { importRecords, onlyRow, type Outcome } from '#modules/ImportExport/Api/importRecords';
import { EMPTY_VALUE, readCell, readChoice, type Row, type Table } from '#modules/ImportExport/Api/table';
import { Stores } from '#modules/Store/Api/Stores';
import { accountPages, accountReader, idsOf, keyOf, type Account } from './accounts';
import { attributeColumns, type AttributeColumn } from './attributeColumns';

const NAMES = ['prefix', 'firstname', 'middlename', 'lastname', 'suffix'] as const;
const COLUMNS = ['email', '_website', '_store', ...NAMES, 'group_id', 'confirmation', 'created_at'];
/** Magento's export says these again, in ids and names that mean nothing in another shop. */
const REPEATED_COLUMNS = ['website_id', 'store_id', 'created_in'];

type Item = ImportedCustomer & Account;

/** Magento keeps and exports its times in UTC. */
function readMoment(text: string, table: Table): Date {
  const moment = DateTime.fromISO(table.dates.read(text).replace(' ', 'T'), { zone: 'utc' });
  if (!moment.isValid) throw new UserError('"%1" is not a date such as 2030-05-28.', text);
  return moment.toJSDate();
}

/** Magento's "Customers Main File". A customer is known by email address and website. */
export default class CustomerFile implements Importer, Exporter {
  static inject = {
    customers: Customers,
    importer: ImportCustomers,
    attributes: Attributes,
    values: EntityValues,
    groups: CustomerGroups,
    stores: Stores,
  };
  readonly resource = 'Cerise_Customer::manage';
  readonly deleteResource = 'Cerise_Customer::delete';
  readonly behaviors = ['append', 'delete'] as const;
  readonly requiredColumns = ['email'];

  constructor(private readonly deps: Deps<typeof CustomerFile>) {}

  label(): string {
    return __('Customers');
  }

  async execute(run: ImportRun): Promise<void> {
    const accountOf = await accountReader(this.deps.stores, 'email', run.options.website);
    const identity = { subjectColumn: 'email', keyOf: (row: Row) => keyOf(accountOf(row)) };
    if (run.behavior === 'delete') {
      return importRecords(run, {
        ...identity,
        read: ([row]) => accountOf(row),
        write: (items) => this.delete(items),
      });
    }

    const attributes = await attributeColumns(this.deps.attributes);
    const codes = (columns: AttributeColumn[]): string[] => columns.map(({ code }) => code);
    const readCustomer = await this.customerReader(run.table, attributes);
    await importRecords(run, {
      ...identity,
      columns: [...COLUMNS, ...REPEATED_COLUMNS, 'password', 'password_hash', ...codes(attributes)],
      numberColumns: codes(attributes.filter(({ isNumber }) => isNumber)),
      dateColumns: ['created_at', ...codes(attributes.filter(({ isDate }) => isDate))],
      fieldColumns: { passwordHash: 'password_hash', storeId: '_store', groupId: 'group_id' },
      read: (rows) => readCustomer(onlyRow(rows), accountOf(rows[0])),
      write: (items) => this.save(items),
    });
  }

  async open({ withSecrets }: ExportOptions): Promise<ExportSheet> {
    const attributes = await attributeColumns(this.deps.attributes);
    return {
      columns: [...COLUMNS, ...attributes.map(({ code }) => code), ...(withSecrets ? ['password_hash'] : [])],
      numberColumns: attributes.filter(({ isNumber }) => isNumber).map(({ code }) => code),
      batches: this.batches(attributes),
    };
  }

  private async customerReader(
    table: Table,
    attributes: AttributeColumn[],
  ): Promise<(row: Row, account: Account) => Item> {
    const stores = await this.deps.stores.list();
    const groups = (await this.deps.groups.list()).filter(({ id }) => id !== GUEST_GROUP_ID);
    const groupIds = groups.flatMap(({ id, code }) => [[String(id), id] as const, [code, id] as const]);

    return (row, account) => {
      const own = stores.filter(({ websiteId }) => websiteId === account.websiteId);
      // Magento puts a customer whom a merchant has made into the admin store.
      const storeIds = [...own.map(({ id, code }) => [code, id] as const), ['admin', undefined] as const];
      const names = NAMES.map((name) => [
        name,
        readCell(row, name, (text) => (text === EMPTY_VALUE ? '' : text)),
      ]);
      const given = attributes.filter(({ code }) => row.cells.has(code));
      return {
        ...account,
        ...(Object.fromEntries(names) as Partial<ImportedCustomer>),
        storeId: readCell(row, '_store', (text) => readChoice<number | undefined>(text, storeIds)),
        groupId: readCell(row, 'group_id', (text) => readChoice(text, groupIds)),
        isConfirmed: readCell(row, 'confirmation', (text) => text === EMPTY_VALUE),
        createdAt: readCell(row, 'created_at', (text) => readMoment(text, table)),
        password: row.cells.get('password'),
        passwordHash: row.cells.get('password_hash'),
        attributes: Object.fromEntries(
          given.map((column) => [
            column.code,
            readCell(row, column.code, (text) => column.read(text, table)),
          ]),
        ),
      };
    };
  }

  private async save(items: readonly Item[]): Promise<Outcome[]> {
    const outcomes = await this.deps.importer.execute(items);
    return outcomes.map((outcome) => {
      if ('error' in outcome) return outcome.error;
      return outcome.isNew ? 'created' : 'updated';
    });
  }

  private async delete(accounts: readonly Account[]): Promise<Outcome[]> {
    const ids = await idsOf(accounts);
    const outcomes: Outcome[] = [];
    for (const account of accounts) {
      const id = ids.get(keyOf(account));
      if (id) await this.deps.customers.delete(id);
      outcomes.push(id ? 'deleted' : new FieldError('email', 'The website has no such customer.'));
    }
    return outcomes;
  }

  private async *batches(attributes: AttributeColumn[]): AsyncGenerator<ExportRow[]> {
    const storeCodes = new Map((await this.deps.stores.list()).map(({ id, code }) => [id, code]));
    for await (const page of accountPages()) {
      const ids = page.map(({ id }) => id);
      const stored = await db().customer.findMany({ where: { id: { in: ids } } });
      const customers = new Map(stored.map((customer) => [customer.id, customer]));
      const values = await this.deps.values.read(CUSTOMER, ids);
      yield page.flatMap(({ id, email, website }): ExportRow[] => {
        const customer = customers.get(id);
        if (!customer) return [];
        const row: ExportRow = {
          ...Object.fromEntries(
            attributes.map((column) => [column.code, column.write(values.get(id)?.[column.code])]),
          ),
          ...Object.fromEntries(NAMES.map((name) => [name, customer[name]])),
          email,
          _website: website,
          _store: storeCodes.get(customer.storeId ?? 0),
          group_id: customer.groupId,
          confirmation: customer.isConfirmed ? '' : 'pending',
          created_at: customer.createdAt.toISOString().slice(0, 19).replace('T', ' '),
          password_hash: customer.passwordHash,
        };
        return [row];
      });
    }
  }
}
