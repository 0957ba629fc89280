import { db, query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import { decodePathSegment } from '#framework/http';
import { __ } from '#framework/i18n';
import {
  inPages,
  type Exporter,
  type ExportRow,
  type ExportSheet,
} from '#modules/ImportExport/Api/Exporters';
import type { Importer, ImportRun } from '#modules/ImportExport/Api/Importers';
import { importRecords, onlyRow, type Outcome } from '#modules/ImportExport/Api/importRecords';
import { readCell, readChoice, requireCell, type Row } from '#modules/ImportExport/Api/table';
import { Stores } from '#modules/Store/Api/Stores';
import { UrlRewrites, type CustomRewriteInput, type UrlRewrite } from '#modules/UrlRewrite/Api/UrlRewrites';

const PAGE_SIZE = 1_000;
const COLUMNS = ['store_view_code', 'request_path', 'target_path', 'redirect_type', 'description'];
const COMPARED = ['targetPath', 'redirectType', 'description'] as const;
const REDIRECTS = Object.entries({ 301: 301, 302: 302, 0: 0 } as const);

type Place = Pick<CustomRewriteInput, 'storeId' | 'requestPath'>;
type Exported = ExportRow & { store_view_code: string; request_path: string };

function readPath(text: string): string {
  if (/^https?:\/\//i.test(text)) throw new UserError('Give only the path of "%1", without the host.', text);
  return decodePathSegment(text).replace(/^\/+|\/+$/g, '');
}

function refuseEntity(type: string): void {
  if (type === 'custom') return;
  throw new UserError(
    'The address of a %1 comes from its URL key. Its id in another shop means nothing here.',
    type,
  );
}

function readRewrite(row: Row, place: Place): CustomRewriteInput {
  const redirectType = readCell(row, 'redirect_type', (text) => readChoice(text, REDIRECTS)) ?? 301;
  if (redirectType === 0) readCell(row, 'entity_type', refuseEntity);
  const targetPath = requireCell(row, 'target_path', String);
  return { ...place, targetPath, redirectType, description: row.cells.get('description') };
}

function storedAt({ storeId, requestPath }: Place): Promise<UrlRewrite | null> {
  const found = db().urlRewrite.findFirst({ where: { storeId, requestPath } });
  return found as Promise<UrlRewrite | null>;
}

/** Redirects and custom rewrites. The current addresses of products, categories and pages follow their URL keys. */
export default class RewriteFile implements Importer, Exporter {
  static inject = { rewrites: UrlRewrites, stores: Stores };
  readonly resource = 'Cerise_UrlRewrite::urlrewrite';
  readonly behaviors = ['append', 'delete'] as const;
  readonly requiredColumns = ['request_path'];

  constructor(private readonly deps: Deps<typeof RewriteFile>) {}

  label(): string {
    return __('URL rewrites');
  }

  async execute(run: ImportRun): Promise<void> {
    const stores = await this.deps.stores.list();
    const fallback = await this.deps.stores.getDefault();
    const placeOf = (row: Row): Place => ({
      storeId:
        readCell(row, 'store_view_code', (text) =>
          readChoice(
            text,
            stores.map(({ id, code }) => [code, id]),
          ),
        ) ??
        readCell(row, 'store_id', (text) =>
          readChoice(
            text,
            stores.map(({ id }) => [String(id), id]),
          ),
        ) ??
        fallback.id,
      requestPath: requireCell(row, 'request_path', readPath),
    });
    const identity = {
      subjectColumn: 'request_path',
      keyOf: (row: Row) => Object.values(placeOf(row)).join('/'),
    };

    if (run.behavior === 'delete') {
      return importRecords(run, {
        ...identity,
        read: ([row]) => placeOf(row),
        write: (places) => this.delete(places),
      });
    }
    await importRecords(run, {
      ...identity,
      columns: [...COLUMNS, 'store_id', 'entity_type'],
      fieldColumns: { requestPath: 'request_path', targetPath: 'target_path' },
      read: (rows) => readRewrite(onlyRow(rows), placeOf(rows[0])),
      write: (rewrites) => this.save(rewrites),
    });
  }

  async open(): Promise<ExportSheet> {
    const batches = inPages<Exported>((last) =>
      query(sql`
        SELECT code AS store_view_code, request_path, target_path, redirect_type, description
        FROM url_rewrite JOIN store ON store.id = store_id
        WHERE (entity_type = 'custom' OR redirect_type <> 0) AND request_path >= ${last?.request_path ?? ''}
          AND (request_path, code) > (${last?.request_path ?? ''}, ${last?.store_view_code ?? ''})
        ORDER BY request_path, code LIMIT ${PAGE_SIZE}`),
    );
    return { columns: COLUMNS, batches };
  }

  private async save(rewrites: readonly CustomRewriteInput[]): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (const rewrite of rewrites) {
      const stored = await storedAt(rewrite);
      // Saving would make a product's old address a custom redirect, which no longer gives way to a new product.
      const isSame = COMPARED.every((field) => (stored?.[field] ?? undefined) === rewrite[field]);
      if (!isSame) await this.deps.rewrites.saveCustom({ ...rewrite, id: stored?.id });
      outcomes.push(stored ? 'updated' : 'created');
    }
    return outcomes;
  }

  private async delete(places: readonly Place[]): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (const place of places) {
      const id = (await storedAt(place))?.id;
      if (id) await this.deps.rewrites.delete(id);
      outcomes.push(id ? 'deleted' : new FieldError('requestPath', 'There is no such URL rewrite.'));
    }
    return outcomes;
  }
}
