import { posix } from 'node:path';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { writeEntries } from '#modules/CatalogImportExport/Api/cellText';
import { claimType, EntryCells, titlePairs, type Entry } from '#modules/CatalogImportExport/Api/Entry';
import { readFolderFile, writeFolderFile } from '#modules/CatalogImportExport/Api/folderFiles';
import type {
  ColumnReader,
  ProductBatch,
  ProductCells,
  ProductColumns,
} from '#modules/CatalogImportExport/Api/productColumns';
import {
  DOWNLOADABLE,
  downloadableOf,
  type DownloadSource,
  type Sample,
} from '#modules/Downloadable/Api/downloadable';
import { DownloadFiles } from '#modules/Downloadable/Api/DownloadFiles';
import type { ExportOptions } from '#modules/ImportExport/Api/Exporters';
import type { ImportOptions } from '#modules/ImportExport/Api/Importers';
import { CellError, readBoolean } from '#modules/ImportExport/Api/table';
import { Stores } from '#modules/Store/Api/Stores';

const LINKS = 'downloadable_links';
const SAMPLES = 'downloadable_samples';
const SEPARATELY = 'links_purchased_separately';
const SEPARATELY_KEY = 'purchased_separately';
const MAX_BYTES = 63 * 2 ** 20;

const SHARED_KEYS = 'title url file type sortorder sort_order id product_id';
const LINK_KEYS = `${SHARED_KEYS} link_url link_file link_type link_id price downloads number_of_downloads ${SEPARATELY_KEY}`;
const SAMPLE_KEYS = `${SHARED_KEYS} sample_url sample_file sample_type sample_id`;

/** The catalog accepts only a file that is stored, and a dry run stores none. */
const STAND_IN: DownloadSource = { url: 'https://dry-run.invalid/' };

/** As the file gives it: `file` is a path in the folder. */
interface Given extends DownloadSource {
  file?: string;
}

function readSources(entries: readonly Entry[], prefix: 'link' | 'sample'): (Given & { entry: Entry })[] {
  const placeOf = (entry: Entry): number => Number(entry.number('sortorder', 'sort_order') ?? 0);
  return entries
    .toSorted((one, other) => placeOf(one) - placeOf(other))
    .map((entry) => {
      const type = entry.text(`${prefix}_type`, 'type');
      return {
        ...entry.title('title'),
        url: type === 'file' ? undefined : entry.text(`${prefix}_url`, 'url'),
        file: type === 'url' ? undefined : entry.text(`${prefix}_file`, 'file'),
        entry,
      };
    });
}

/** The links that buyers get, and the samples. An export names a file by its content and its name. */
export default class DownloadableColumns implements ProductColumns {
  static inject = { stores: Stores, files: DownloadFiles };
  readonly columns = [SEPARATELY, LINKS, SAMPLES];

  constructor(private readonly deps: Deps<typeof DownloadableColumns>) {}

  async begin(batch: ProductBatch): Promise<ColumnReader> {
    const cells = new EntryCells(batch, await this.deps.stores.list());
    return async (record, { input }) => {
      let isSoldSeparately = record.value(SEPARATELY, readBoolean);
      const links = cells.read(record, LINKS, LINK_KEYS, (entries) => {
        claimType(input, DOWNLOADABLE);
        isSoldSeparately ??= entries.find((entry) => entry.text(SEPARATELY_KEY))?.flag(SEPARATELY_KEY);
        return readSources(entries, 'link').map(({ entry, ...link }) => ({
          ...link,
          price: entry.number('price'),
          maxDownloads: entry.number('downloads', 'number_of_downloads'),
        }));
      });
      const samples = cells.read(record, SAMPLES, SAMPLE_KEYS, (entries) => {
        claimType(input, DOWNLOADABLE);
        return readSources(entries, 'sample');
      });
      if (!links && !samples && isSoldSeparately === undefined) return;

      for (const [column, items = []] of [
        [LINKS, links],
        [SAMPLES, samples],
      ] as const) {
        for (const item of items) {
          const source = await this.sourceOf(item, batch.options).catch((error: unknown) => {
            const line = record.rows.find((row) => row.cells.has(column))?.line ?? 0;
            throw error instanceof UserError ? new CellError(line, column, '%1', error.message) : error;
          });
          Object.assign(item, source);
        }
      }
      input.extensionAttributes = {
        ...input.extensionAttributes,
        [DOWNLOADABLE]: { isSoldSeparately, links, samples },
      };
    };
  }

  async openExport({ images }: ExportOptions): Promise<ProductCells> {
    const stores = await this.deps.stores.list();
    const pathOf = ({ upload }: Sample): string | undefined => upload && `${upload.file}/${upload.name}`;
    const pairsOf = (item: Sample): object => ({
      ...titlePairs('title', item, stores),
      url: item.url,
      file: pathOf(item),
    });
    return {
      columns: this.columns,
      begin: () => async (product, rowOf) => {
        if (product.typeId !== DOWNLOADABLE) return;
        const { isSoldSeparately, links, samples } = downloadableOf(product);
        Object.assign(rowOf(), {
          [SEPARATELY]: isSoldSeparately,
          [LINKS]: writeEntries(
            links.map((link) => ({ ...pairsOf(link), price: link.price, downloads: link.maxDownloads })),
          ),
          [SAMPLES]: writeEntries(samples.map((sample) => ({ ...pairsOf(sample) }))),
        });
        for (const item of [...links, ...samples]) {
          const path = pathOf(item);
          if (!images || !path) continue;
          const response = await this.deps.files.send({ upload: item.upload });
          await writeFolderFile(images, path, new Uint8Array(await response.arrayBuffer()));
        }
      },
    };
  }

  private async sourceOf({ file: path }: Given, { images, dryRun }: ImportOptions): Promise<DownloadSource> {
    if (!path) return {};
    const { files } = this.deps;
    const [, file, name] = /^([\da-f]{64})\/([^/]+)$/.exec(path) ?? [];
    if (file && name && (await files.exists({ file, name }))) return { upload: { file, name } };

    // Any file at all can become a public sample, so the folder is never guessed.
    if (!images) throw new UserError('Name the folder that holds "%1" with --images.', path);
    const bytes = await readFolderFile(images, path, MAX_BYTES);
    if (!bytes?.length) throw new UserError('The file "%1" is missing from %2, or is empty.', path, images);
    return dryRun
      ? STAND_IN
      : { upload: await files.store(bytes, posix.basename(path.replaceAll('\\', '/'))) };
  }
}
