import { purge } from '#framework/cache';
import { db, execute, savepoint, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { ConflictError, FieldError, NotFoundError, UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityHandlers } from '#modules/Eav/Api/EntityHandlers';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { toUrlKey } from '#modules/UrlRewrite/Api/urlKey';
import { UrlRewrites } from '#modules/UrlRewrite/Api/UrlRewrites';
import { CATEGORY_TREE_TAG, categoryTag } from '../../Api/cacheTags';
import {
  CATEGORY,
  DEFAULT_CATEGORY_ID,
  TREE_ROOT_ID,
  type CategoryInput,
  type CategoryNode,
} from '../../Api/Categories';
import { ProductIndex } from '../../Api/ProductIndex';
import { choosesUrlKey, valueChanges } from '../valueChanges';
import { assignmentsOf, assignProducts } from './assignProducts';
import CategoryAddresses from './CategoryAddresses';
import { branchOf, loadTree, lockTree, TREE_ATTRIBUTES, type CategoryTree } from './categoryTree';

export function nodeIn(tree: CategoryTree, id: number): CategoryNode {
  const node = tree.get(id);
  if (!node) throw new NotFoundError('There is no category with the id %1.', id);
  return node;
}

function raise(error: UserError): never {
  throw error;
}

export default class CategoryWriter {
  static inject = {
    attributes: Attributes,
    values: EntityValues,
    handlers: EntityHandlers,
    addresses: CategoryAddresses,
    rewrites: UrlRewrites,
    index: ProductIndex,
  };
  constructor(private readonly deps: Deps<typeof CategoryWriter>) {}

  /** @returns The category's id. */
  save(input: CategoryInput): Promise<number> {
    return this.changeTree(async (tree) => {
      const isNew = input.id === undefined;
      const id =
        input.id === undefined
          ? await this.insert(nodeIn(tree, input.parentId ?? DEFAULT_CATEGORY_ID))
          : await this.touch(nodeIn(tree, input.id), input.version);
      const productIds = input.products ? await assignProducts(id, input.products) : [];

      const before = await this.treeValues(id);
      const fallbacks = isNew ? await this.startingValues(input) : {};
      const [error] = (await this.deps.values.write(CATEGORY, valueChanges(id, input, fallbacks))).values();
      if (error) throw error;
      await this.deps.handlers.save(CATEGORY, [
        { id, isNew, extensionAttributes: input.extensionAttributes ?? {}, refuse: raise },
      ]);
      if (before !== (await this.treeValues(id))) await this.deps.addresses.assign(id, choosesUrlKey(input));

      await this.deps.index.refresh(productIds);
      await purge([categoryTag(id)]);
      await dispatch('catalog_category_save_after', { id, isNew });
      return id;
    });
  }

  move(id: number, parentId: number, afterId?: number): Promise<void> {
    return this.changeTree(async (tree) => {
      const node = nodeIn(tree, id);
      const parent = nodeIn(tree, parentId);
      if (parent.path.includes(id)) throw new UserError('"%1" cannot be moved into itself.', node.name);
      if (parentId !== node.parentId) await this.protectRoots(node);

      const order = parent.children.map((child) => child.id).filter((sibling) => sibling !== id);
      if (afterId !== undefined && !order.includes(afterId)) {
        throw new UserError('The category %1 is not in "%2".', afterId, parent.name);
      }
      order.splice(afterId === undefined ? 0 : order.indexOf(afterId) + 1, 0, id);
      await execute(sql`
        UPDATE catalog_category SET parent_id = ${parentId}, position = array_position(${order}::int[], id) WHERE id = ANY(${order})`);
      await this.deps.addresses.assign(id, false);
      await dispatch('catalog_category_move_after', { id, parentId });
    });
  }

  delete(id: number): Promise<void> {
    return this.changeTree(async (tree) => {
      const node = nodeIn(tree, id);
      await this.protectRoots(node);
      const categoryIds = branchOf(node).map((member) => member.id);
      await dispatch('catalog_category_delete_before', { categoryIds });
      const assignments = await assignmentsOf(categoryIds);
      await db().catalogCategory.delete({ where: { id } });
      await this.deps.values.delete(CATEGORY, categoryIds);
      await this.deps.rewrites.assign(CATEGORY, categoryIds, []);
      await purge([CATEGORY_TREE_TAG]);
      await this.deps.index.refresh(assignments.map(({ productId }) => productId));
    });
  }

  private changeTree<T>(work: (tree: CategoryTree) => Promise<T>): Promise<T> {
    return savepoint(async () => {
      await lockTree();
      return work(await loadTree());
    });
  }

  private async insert(parent: CategoryNode): Promise<number> {
    const position = (parent.children.at(-1)?.position ?? 0) + 1;
    return (await db().catalogCategory.create({ data: { parentId: parent.id, position } })).id;
  }

  private async touch({ id, name }: CategoryNode, version: number | undefined): Promise<number> {
    const saved = await db().catalogCategory.update({
      where: { id },
      data: { version: { increment: 1 }, updatedAt: new Date() },
    });
    if (version !== undefined && saved.version !== version + 1) {
      throw new ConflictError(
        'Somebody else changed %1 after you opened it. Reload it, and make your change again.',
        name,
      );
    }
    return id;
  }

  private async startingValues({ attributes = {} }: CategoryInput): Promise<Record<string, unknown>> {
    const values: Record<string, unknown> = { url_key: toUrlKey(String(attributes['name'] ?? '')) };
    for (const { code, label, defaultValue, isRequired } of await this.deps.attributes.list(CATEGORY)) {
      if (defaultValue !== null) values[code] = defaultValue;
      else if (isRequired && attributes[code] === undefined) {
        throw new FieldError(code, '"%1" is required.', label);
      }
    }
    return values;
  }

  private async treeValues(id: number): Promise<string> {
    return JSON.stringify(
      (await this.deps.values.readScopes(CATEGORY, [id], TREE_ATTRIBUTES)).get(id) ?? null,
    );
  }

  private async protectRoots({ id, name }: CategoryNode): Promise<void> {
    const isInUse = (await db().storeGroup.count({ where: { rootCategoryId: id } })) > 0;
    if (id === TREE_ROOT_ID || isInUse) {
      throw new UserError('"%1" is the root category of a store, so it must stay where it is.', name);
    }
  }
}
