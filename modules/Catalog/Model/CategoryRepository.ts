import { tagPage } from '#framework/cache';
import { currentStore } from '#framework/context';
import { queryOne, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { EAV_TAG } from '#modules/Eav/Api/attribute';
import { EntityHandlers } from '#modules/Eav/Api/EntityHandlers';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { Stores } from '#modules/Store/Api/Stores';
import { categoryTag } from '../Api/cacheTags';
import {
  Categories,
  CATEGORY,
  type Category,
  type CategoryInput,
  type CategoryNode,
} from '../Api/Categories';
import { assignmentsOf, type Assignment } from './Category/assignProducts';
import { categoryTree, type CategoryTree } from './Category/categoryTree';
import CategoryWriter, { nodeIn } from './Category/CategoryWriter';

function menuItems(nodes: readonly CategoryNode[]): CategoryNode[] {
  return nodes
    .filter(({ isActive, includeInMenu }) => isActive && includeInMenu)
    .map((node) => ({ ...node, children: menuItems(node.children) }));
}

export default class CategoryRepository extends Categories {
  static inject = { writer: CategoryWriter, values: EntityValues, handlers: EntityHandlers, stores: Stores };
  constructor(private readonly deps: Deps<typeof CategoryRepository>) {
    super();
  }

  nodes(): Promise<CategoryTree> {
    return categoryTree();
  }

  async menu(): Promise<CategoryNode[]> {
    const root = (await categoryTree()).get(await this.storeRootId());
    return menuItems(root?.children ?? []);
  }

  async breadcrumbs(id: number): Promise<CategoryNode[]> {
    const tree = await categoryTree();
    const [, rootId, ...below] = tree.get(id)?.path ?? [];
    const trail = below.map((step) => nodeIn(tree, step));
    return rootId === (await this.storeRootId()) && trail.every(({ isActive }) => isActive) ? trail : [];
  }

  async get(id: number): Promise<Category> {
    tagPage([categoryTag(id), EAV_TAG]);
    const node = nodeIn(await categoryTree(), id);
    const [row, values] = await Promise.all([
      queryOne<{ version: number }>(sql`SELECT version FROM catalog_category WHERE id = ${id}`),
      this.deps.values.read(CATEGORY, [id]),
    ]);
    const category = {
      ...node,
      version: row?.version ?? 0,
      attributes: values.get(id) ?? {},
      extensionAttributes: {},
    };
    await this.deps.handlers.read(CATEGORY, [category]);
    return category;
  }

  async getVisible(id: number): Promise<Category> {
    if ((await this.breadcrumbs(id)).length === 0) throw new NotFoundError('This category does not exist.');
    return this.get(id);
  }

  async products(id: number): Promise<Assignment[]> {
    return assignmentsOf([nodeIn(await categoryTree(), id).id]);
  }

  async save(input: CategoryInput): Promise<Category> {
    return this.get(await this.deps.writer.save(input));
  }

  move(id: number, parentId: number, afterId?: number): Promise<void> {
    return this.deps.writer.move(id, parentId, afterId);
  }

  delete(id: number): Promise<void> {
    return this.deps.writer.delete(id);
  }

  private async storeRootId(): Promise<number> {
    return (await this.deps.stores.get(currentStore().id)).rootCategoryId;
  }
}
