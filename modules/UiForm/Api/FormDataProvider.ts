import { createHash } from 'node:crypto';
import { NotFoundError } from '#framework/error';
import { DataProvider } from '#modules/Ui/Api/DataProvider';

/** A record as a form holds it, by the `dataScope` of its fields. @api */
export type FormRecord = Record<string, unknown>;

const LARGEST_INTEGER = 2 ** 31 - 1;

/**
 * Gives a form one record. A record without a `version` of its own gets a fingerprint of its content,
 * by which `SaveController` notices that somebody else has changed it.
 * @api
 */
export abstract class FormDataProvider<Id = number> extends DataProvider {
  /** The same stored record must give the same result each time. */
  protected abstract load(id: Id): Promise<object | null | undefined>;

  /** What a new record starts with. */
  protected defaults(): FormRecord | Promise<FormRecord> {
    return {};
  }

  /** Override it if ids are not whole numbers. */
  protected parseId(text: string): Id | undefined {
    return /^\d+$/.test(text) && Number(text) <= LARGEST_INTEGER ? (Number(text) as Id) : undefined;
  }

  /** Unset for a new record. */
  get recordId(): Id | undefined {
    const text = String(this.params[this.requestFieldName] ?? '');
    if (text === '') return undefined;
    return this.parseId(text) ?? refuseMissing();
  }

  async getRecord(id: Id): Promise<FormRecord> {
    const record = ((await this.load(id)) ?? refuseMissing()) as FormRecord;
    return { ...record, version: record['version'] ?? fingerprint(record) };
  }

  async getData(): Promise<Record<string, FormRecord>> {
    const id = this.recordId;
    if (id === undefined) return { '': await this.defaults() };
    return { [String(this.params[this.requestFieldName])]: await this.getRecord(id) };
  }
}

function refuseMissing(): never {
  throw new NotFoundError('This record no longer exists.');
}

function fingerprint(record: FormRecord): string {
  return createHash('sha256').update(JSON.stringify(record)).digest('base64url').slice(0, 16);
}
