import { cachedValue } from '#framework/cache';
import { currentStore, resolve } from '#framework/context';
import { execute, query, sql } from '#framework/db';
import { EntityValues, valuesFor } from '#modules/Eav/Api/EntityValues';
import { STORE_TAG } from '#modules/Store/Api/Stores';
import { CATEGORY_TREE_TAG } from '../../Api/cacheTags';
import { CATEGORY, TREE_ROOT_ID, type CategoryNode } from '../../Api/Categories';

/** The attributes that the tree depends on. Editing any other leaves pages with a menu in the cache. */
export const TREE_ATTRIBUTES = ['name', 'url_key', 'is_active', 'include_in_menu', 'is_anchor'];

export type CategoryTree = ReadonlyMap<number, CategoryNode>;

/** Changes to the tree take turns until the transaction ends, so that two moves cannot form a cycle. */
export async function lockTree(): Promise<void> {
  await execute(sql`SELECT pg_advisory_xact_lock(hashtext('catalog_category'))`);
}

/** The tree in the current store view, from the database. Parents come before their children. */
export async function loadTree(): Promise<CategoryTree> {
  const store = currentStore();
  const rows = await query<{
    id: number;
    parentId: number | null;
    position: number;
    urlPath: string | null;
  }>(sql`
    SELECT category.id, parent_id AS "parentId", position, request_path AS "urlPath"
    FROM catalog_category category LEFT JOIN url_rewrite
      ON entity_type = ${CATEGORY} AND entity_id = category.id AND store_id = ${store.id} AND redirect_type = 0
    ORDER BY position, category.id`);
  const values = await resolve(EntityValues).readScopes(
    CATEGORY,
    rows.map(({ id }) => id),
    TREE_ATTRIBUTES,
  );

  const nodes = new Map<number, CategoryNode>();
  for (const row of rows) {
    const own = valuesFor(values.get(row.id), store);
    nodes.set(row.id, {
      ...row,
      path: [row.id],
      level: 0,
      name: String(own['name'] ?? ''),
      urlPath: row.urlPath ?? `catalog/category/view/id/${row.id}`,
      isActive: own['is_active'] === true,
      includeInMenu: own['include_in_menu'] === true,
      isAnchor: own['is_anchor'] === true,
      children: [],
    });
  }
  for (const node of nodes.values()) nodes.get(node.parentId ?? 0)?.children.push(node);

  const root = nodes.get(TREE_ROOT_ID);
  const ordered = root ? branchOf(root) : [];
  for (const node of ordered) {
    node.path = [...(nodes.get(node.parentId ?? 0)?.path ?? []), node.id];
    node.level = node.path.length - 1;
  }
  return new Map(ordered.map((node) => [node.id, node]));
}

const treeOf = cachedValue([CATEGORY_TREE_TAG, STORE_TAG], (_storeId: number) => loadTree());

/** The tree in the current store view, from memory. */
export function categoryTree(): Promise<CategoryTree> {
  return treeOf(currentStore().id);
}

/** A category and its descendants, depth first. A descendant that fails the test is left out with its branch. */
export function branchOf(
  node: CategoryNode,
  test: (node: CategoryNode) => boolean = () => true,
): CategoryNode[] {
  return [node, ...node.children.filter(test).flatMap((child) => branchOf(child, test))];
}
