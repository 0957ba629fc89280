import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { saveConfig } from '#framework/config';
import { settings } from '#framework/context';
import type { Deps } from '#framework/di';
import { Categories, DEFAULT_CATEGORY_ID } from '#modules/Catalog/Api/Categories';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { Importers } from '#modules/ImportExport/Api/Importers';
import { ImportReport } from '#modules/ImportExport/Api/ImportReport';
import { Pictures } from '#modules/Media/Api/Pictures';
import { CATEGORIES, categoryPicture, HOME } from '../data/categories';
import { productRows } from './productRows';

/** Loading it again changes nothing, so an interrupted load is simply repeated. */
export default class DemoCatalog {
  static inject = {
    attributes: Attributes,
    categories: Categories,
    importers: Importers,
    pictures: Pictures,
  };
  constructor(private readonly deps: Deps<typeof DemoCatalog>) {}

  async load(): Promise<void> {
    const images = join(settings().packageDirectory, 'modules/DemoShop/pictures');
    await this.saveCategories(images);
    await this.deps.attributes.save({ entityType: PRODUCT, code: 'meta_keyword', isSearchable: true });
    await this.importProducts(images);
    await saveConfig('design/head/default_description', HOME.description);
  }

  private async saveCategories(images: string): Promise<void> {
    const { categories, pictures } = this.deps;
    const presentation = async (description: string, picture: string): Promise<Record<string, string>> => ({
      description: `<p>${description}</p>`,
      meta_description: description,
      image: (await pictures.store(await readFile(join(images, picture)), picture)).file,
    });
    await categories.save({
      id: DEFAULT_CATEGORY_ID,
      attributes: await presentation(HOME.description, HOME.picture),
    });

    const existing = [...(await categories.nodes()).values()];
    const ids = new Map<string, number>();
    for (const { path, description } of CATEGORIES) {
      const names = path.split('/');
      const name = names.pop();
      const parentId = ids.get(names.join('/')) ?? DEFAULT_CATEGORY_ID;
      const id = existing.find((node) => node.parentId === parentId && node.name === name)?.id;
      const attributes = { name, ...(await presentation(description, categoryPicture(path))) };
      ids.set(path, (await categories.save({ id, parentId, attributes })).id);
    }
  }

  private async importProducts(images: string): Promise<void> {
    const rows = productRows(new Date());
    const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
    const report = new ImportReport({
      refused({ subject, message }) {
        throw new Error(
          `The demo product ${subject} was refused: ${message} Set CERISE_DEMO=0 to start without it.`,
        );
      },
    });
    const folder = await mkdtemp(join(tmpdir(), 'cerise-demo-'));
    try {
      const file = join(folder, 'products.csv');
      await writeFile(file, stringify(rows, { header: true, columns }));
      await this.deps.importers.run('products', file, { images }, report);
    } finally {
      await rm(folder, { recursive: true });
    }
  }
}
