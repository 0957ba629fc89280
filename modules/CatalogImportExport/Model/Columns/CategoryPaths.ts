import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { Categories, TREE_ROOT_ID } from '#modules/Catalog/Api/Categories';
import type { ColumnReader, ProductBatch, ProductCells, ProductColumns } from '../../Api/productColumns';
import { cellText, keyOf, plainText } from '../../Api/cellText';

function namesIn(path: string): string[] {
  const names = path.split(/(?<!\\)\//).map((name) => plainText(name.replaceAll('\\/', '/')));
  return names.filter((name) => name !== '');
}

/** In `Root/Bags, Belts` the comma is part of a name: a space follows it, and then no root. */
function pathsIn(text: string, separator: string, isRoot: (name: string) => boolean): string[][] {
  const paths: string[] = [];
  for (const piece of text.split(separator)) {
    const [root = ''] = namesIn(piece);
    const last = paths.at(-1) ?? '';
    const continuesName =
      piece.startsWith(' ') && last.includes('/') && !isRoot(root) && root !== namesIn(last)[0];
    if (continuesName || last.endsWith('\\')) {
      paths[paths.length - 1] = last.replace(/\\$/, '') + separator + piece;
    } else paths.push(piece);
  }
  return paths.map(namesIn).filter((names) => names.length > 0);
}

/** Paths of names from a root, such as `Default Category/Men/Tops`. What is missing is created. */
export default class CategoryPaths implements ProductColumns {
  static inject = { categories: Categories };
  readonly columns = ['categories'];

  constructor(private readonly deps: Deps<typeof CategoryPaths>) {}

  async openExport(): Promise<ProductCells> {
    const nodes = await this.deps.categories.nodes();
    const nameOf = (id: number): string => cellText(nodes.get(id)?.name ?? '', '\\').replace(/[/,]/g, '\\$&');
    const paths = new Map([...nodes].map(([id, { path }]) => [id, path.slice(1).map(nameOf).join('/')]));
    return {
      columns: this.columns,
      begin: () => (product, rowOf) => {
        const own = product.categories.flatMap(({ categoryId }) => paths.get(categoryId) ?? []);
        rowOf()['categories'] = own.sort().join(',');
      },
    };
  }

  async begin(batch: ProductBatch): Promise<ColumnReader> {
    const { categories } = this.deps;
    const childKey = (parentId: number | null, name: string): string => `${parentId}/${keyOf(name)}`;
    const nodes = [...(await categories.nodes()).values()];
    const ids = new Map(nodes.map(({ id, parentId, name }) => [childKey(parentId, plainText(name)), id]));
    const isRoot = (name: string): boolean => ids.has(childKey(TREE_ROOT_ID, name));

    const findOrCreate = async (names: string[]): Promise<number> => {
      const name = names.at(-1);
      if (name === undefined) return TREE_ROOT_ID;
      const parentId = await findOrCreate(names.slice(0, -1));
      const known = ids.get(childKey(parentId, name));
      if (known) return known;

      const { id } = await categories.save({ parentId, attributes: { name } });
      ids.set(childKey(parentId, name), id);
      batch.define(__('Categories'), names.join('/'));
      if (parentId === TREE_ROOT_ID) {
        batch.warn(
          __(
            '"%1" is a new root category, which shoppers see only once a store uses it. Paths in the first store start with "Default Category/".',
            name,
          ),
        );
      }
      return id;
    };

    const idsByCell = new Map<string, number[]>();
    const readCell = async (text: string, separator: string): Promise<number[]> => {
      const found: number[] = [];
      for (const names of pathsIn(text, separator, isRoot)) found.push(await findOrCreate(names));
      idsByCell.set(text, found);
      return found;
    };

    return async (record, { input }) => {
      const categoryIds = new Set<number>();
      for (const { cells } of record.rows) {
        const text = cells.get('categories') ?? '';
        for (const id of idsByCell.get(text) ?? (await readCell(text, record.separator))) categoryIds.add(id);
      }
      if (categoryIds.size > 0) input.categories = [...categoryIds].map((categoryId) => ({ categoryId }));
    };
  }
}
