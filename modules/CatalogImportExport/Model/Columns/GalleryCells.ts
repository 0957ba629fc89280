import type { Deps } from '#framework/di';
import { IMAGE_ROLES, PRODUCT, type ImageRole } from '#modules/Catalog/Api/product';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import type { ExportOptions } from '#modules/ImportExport/Api/Exporters';
import { EMPTY_VALUE } from '#modules/ImportExport/Api/table';
import { Pictures } from '#modules/Media/Api/Pictures';
import { Stores } from '#modules/Store/Api/Stores';
import { cellText } from '../../Api/cellText';
import { writeFolderFile } from '../../Api/folderFiles';
import type { ProductCells } from '../../Api/productColumns';

const ROLE_COLUMNS: Readonly<Record<ImageRole, string>> = {
  image: 'base_image',
  small_image: 'small_image',
  thumbnail: 'thumbnail_image',
  swatch_image: 'swatch_image',
};

/** Exports pictures. `additional_images` lists all of them, in order. */
export default class GalleryCells {
  static inject = { pictures: Pictures, values: EntityValues, stores: Stores };
  constructor(private readonly deps: Deps<typeof GalleryCells>) {}

  async open({ images }: ExportOptions): Promise<ProductCells> {
    const stores = await this.deps.stores.list();
    return {
      columns: [
        ...Object.values(ROLE_COLUMNS),
        'additional_images',
        'additional_image_labels',
        'hide_from_product_page',
      ],
      begin: async (products) => {
        const files = new Set(products.flatMap(({ gallery }) => gallery.map(({ file }) => file)));
        if (images) await this.copy(files, images);
        const ids = products.filter(({ gallery }) => gallery.length > 0).map(({ id }) => id);
        const scoped = await this.deps.values.readScopes(PRODUCT, ids, IMAGE_ROLES);

        return ({ id, gallery }, rowOf) => {
          if (gallery.length === 0) return;
          const hidden = gallery.filter(({ isDisabled }) => isDisabled);
          const labels = gallery.map(({ label }) => cellText(label, ','));
          Object.assign(rowOf(), {
            additional_images: gallery.map(({ file }) => file).join(','),
            additional_image_labels: labels.join(',').replace(/,+$/, ''),
            hide_from_product_page: hidden.map(({ file }) => file).join(','),
          });
          for (const role of IMAGE_ROLES) {
            rowOf()[ROLE_COLUMNS[role]] = gallery.find(({ roles }) => roles.includes(role))?.file;
            for (const store of stores) {
              const own = scoped.get(id)?.stores[store.id]?.[role];
              if (own === undefined) continue;
              rowOf(store.id)[ROLE_COLUMNS[role]] =
                gallery.find(({ file }) => file === own)?.file ?? EMPTY_VALUE;
            }
          }
        };
      },
    };
  }

  private async copy(files: Iterable<string>, directory: string): Promise<void> {
    for (const file of files) {
      await writeFolderFile(directory, file, await this.deps.pictures.readOriginal(file));
    }
  }
}
