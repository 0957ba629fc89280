import { z } from 'zod';
import { ADMIN_STORE, withStore } from '#framework/context';
import type { Deps } from '#framework/di';
import type { GalleryEntry, Product } from '../../Api/product';
import { found, placed } from '../../Api/RestProducts';
import GalleryInput, { mediaInputSchema, type MediaInput } from './GalleryInput';
import { productPayloadSchema, type ProductPayload } from './productPayload';
import ProductService from './ProductService';

type Entries = ProductPayload['mediaGalleryEntries'];

const entriesSchema = productPayloadSchema.shape.mediaGalleryEntries;
const bySku = z.object({ sku: z.string() });
const byEntry = bySku.extend({ entryId: z.int32() });

function entryIn<Entry extends { id: number }>(gallery: readonly Entry[], entryId: number): Entry {
  return found(
    gallery.find(({ id }) => id === entryId),
    'entryId',
    entryId,
  );
}

/** A product's pictures. They are the same in every store view. */
export default class MediaService {
  static schemas = {
    getList: { input: bySku, output: entriesSchema },
    get: { input: byEntry, output: entriesSchema.element },
    create: { input: bySku.extend({ entry: mediaInputSchema.omit({ id: true }) }), output: z.number() },
    update: { input: byEntry.extend({ entry: mediaInputSchema }), output: z.boolean() },
    remove: { input: byEntry, output: z.boolean() },
  };
  static inject = { products: ProductService, input: GalleryInput };
  constructor(private readonly deps: Deps<typeof MediaService>) {}

  async getList(sku: string): Promise<Entries> {
    return (await this.deps.products.get(sku)).mediaGalleryEntries;
  }

  async get(sku: string, entryId: number): Promise<Entries[number]> {
    return entryIn(await this.getList(sku), entryId);
  }

  /** The same picture again changes the entry that it has. */
  async create(sku: string, sent: MediaInput): Promise<number | undefined> {
    let file = '';
    const saved = await this.changeGallery(sku, async (gallery) => {
      const entry = await this.deps.input.entry(sent, gallery);
      file = entry.file;
      return this.withEntry(
        gallery,
        entry,
        gallery.find((other) => other.file === file),
        sent.position,
      );
    });
    return saved.gallery.find((entry) => entry.file === file)?.id;
  }

  async update(sku: string, entryId: number, sent: MediaInput): Promise<boolean> {
    await this.changeGallery(sku, async (gallery) => {
      const earlier = entryIn(gallery, entryId);
      const entry = await this.deps.input.entry({ ...sent, id: entryId }, gallery);
      return this.withEntry(gallery, entry, earlier, sent.position);
    });
    return true;
  }

  async remove(sku: string, entryId: number): Promise<boolean> {
    await this.changeGallery(sku, (gallery) => {
      const entry = entryIn(gallery, entryId);
      return gallery.filter((other) => other !== entry);
    });
    return true;
  }

  private withEntry(
    gallery: GalleryEntry[],
    entry: GalleryEntry,
    earlier?: GalleryEntry,
    position?: number,
  ): GalleryEntry[] {
    return placed(gallery, entry, earlier, position).map((other) =>
      other === entry
        ? entry
        : { ...other, roles: other.roles.filter((role) => !entry.roles.includes(role)) },
    );
  }

  private changeGallery(
    sku: string,
    decide: (gallery: Product['gallery']) => GalleryEntry[] | Promise<GalleryEntry[]>,
  ): Promise<Product> {
    return withStore(ADMIN_STORE, () =>
      this.deps.products.change(sku, async ({ gallery }) => ({ gallery: await decide(gallery) })),
    );
  }
}
