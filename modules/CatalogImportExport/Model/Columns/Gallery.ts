import { dirname } from 'node:path';
import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { GalleryEntry, ImageRole, ProductInput } from '#modules/Catalog/Api/product';
import type { ExportOptions } from '#modules/ImportExport/Api/Exporters';
import { EMPTY_VALUE, readCell, type Row } from '#modules/ImportExport/Api/table';
import { Pictures } from '#modules/Media/Api/Pictures';
import { Stores } from '#modules/Store/Api/Stores';
import type {
  ColumnReader,
  ProductBatch,
  ProductCells,
  ProductColumns,
  ProductFile,
} from '../../Api/productColumns';
import { plainText } from '../../Api/cellText';
import { PictureFolder } from '../PictureFolder';
import { RemotePictures } from '../RemotePictures';
import { storeIdOf } from '../storeIdOf';
import GalleryCells from './GalleryCells';

const SOURCES: { column: string; labels?: string; role?: ImageRole; isDisabled?: true }[] = [
  { column: 'base_image', labels: 'base_image_label', role: 'image' },
  { column: 'image', labels: 'image_label', role: 'image' },
  { column: 'small_image', labels: 'small_image_label', role: 'small_image' },
  { column: 'thumbnail_image', labels: 'thumbnail_image_label', role: 'thumbnail' },
  { column: 'thumbnail', labels: 'thumbnail_label', role: 'thumbnail' },
  { column: 'swatch_image', labels: 'swatch_image_label', role: 'swatch_image' },
  { column: 'additional_images', labels: 'additional_image_labels' },
  { column: 'hide_from_product_page', isDisabled: true },
];

type Source = (typeof SOURCES)[number];
type Entry = Partial<GalleryEntry> & { file: string };

interface Mention extends Source {
  name: string;
  label?: string;
}

function mentionsIn({ cells }: Row, separator: string): Mention[] {
  const filled = SOURCES.filter(({ column }) => cells.get(column));
  return filled.flatMap((source) => {
    const itemsOf = (text = ''): string[] => (source.role ? [text] : text.split(separator));
    const names = itemsOf(cells.get(source.column)).map((name) => name.trim());
    const labelText = cells.get(source.labels ?? '') ?? '';
    const labels = names.length === 1 ? [labelText] : itemsOf(labelText);
    const mentions = names.map((name, index) => ({ ...source, name, label: plainText(labels[index] ?? '') }));
    return mentions.filter(({ name }) => name !== '' && name !== 'no_selection');
  });
}

function setRole(input: ProductInput, storeId: number, role: ImageRole, file: string | null): void {
  if (storeId === 0) {
    input.attributes = { ...input.attributes, [role]: file };
  } else {
    const attributes = { ...input.storeViews?.[storeId]?.attributes, [role]: file };
    input.storeViews = { ...input.storeViews, [storeId]: { attributes } };
  }
}

export default class Gallery implements ProductColumns {
  static inject = { pictures: Pictures, stores: Stores, cells: GalleryCells };
  readonly columns = SOURCES.flatMap(({ column, labels }) => (labels ? [column, labels] : [column]));
  private readonly remotes = new Map<ProductFile, RemotePictures>();

  constructor(private readonly deps: Deps<typeof Gallery>) {}

  openExport(options: ExportOptions): Promise<ProductCells> {
    return this.deps.cells.open(options);
  }

  end(source: ProductFile): void {
    this.remotes.get(source)?.close();
    this.remotes.delete(source);
  }

  async begin(batch: ProductBatch): Promise<ColumnReader> {
    if (batch.options.skipImages) return () => undefined;
    const stores = await this.deps.stores.list();
    const remote = this.remotes.get(batch.source) ?? new RemotePictures();
    this.remotes.set(batch.source, remote);
    const folder = new PictureFolder(this.deps.pictures, batch.options.images ?? dirname(batch.file), remote);
    const mentions = batch.records.flatMap(({ rows, separator }) =>
      rows.flatMap((row) => mentionsIn(row, separator)),
    );
    await folder.check([...new Set(mentions.map(({ name }) => name))]);

    return ({ rows, separator }, { input, whenSaved }) => {
      const entries = new Map<string, Entry>();
      const listed = new Set<Entry>();
      for (const row of rows) {
        const storeId = storeIdOf(row, stores);
        const hasLostLabel = ({ column, labels = '' }: Source): boolean =>
          row.cells.has(labels) && (storeId !== 0 || !row.cells.has(column));
        if (SOURCES.some(hasLostLabel)) {
          batch.warn(
            __("A picture's label is imported only beside its picture, and not from a store view row."),
          );
        }
        for (const { column, name, label, role, isDisabled } of mentionsIn(row, separator)) {
          if (role && name === EMPTY_VALUE) {
            setRole(input, storeId, role, null);
            continue;
          }
          const file = readCell(row, column, () => folder.fileOf(name)) as string;
          const entry = entries.get(file) ?? { file };
          entries.set(file, entry);
          if (column === 'additional_images') listed.add(entry);
          if (isDisabled) entry.isDisabled = true;
          if (label && storeId === 0) entry.label ??= label;
          if (role && storeId === 0) entry.roles = [...(entry.roles ?? []), role];
          else if (role) setRole(input, storeId, role, file);
        }
      }
      // A list that has every picture gives their order. Otherwise the base picture leads.
      if (entries.size > 0) input.gallery = [...(listed.size === entries.size ? listed : entries.values())];
      for (const file of entries.keys()) whenSaved.push(() => folder.store(file));
    };
  }
}
