import { z } from 'zod';
import { currentStore } from '#framework/context';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { Stores } from '#modules/Store/Api/Stores';
import { Categories, TREE_ROOT_ID, type CategoryNode } from '../../Api/Categories';

const treeSchema = z.object({
  id: z.number(),
  parentId: z.number(),
  name: z.string(),
  isActive: z.boolean(),
  position: z.number(),
  level: z.number(),
  productCount: z.number(),
  get childrenData() {
    return z.array(treeSchema);
  },
});

type Tree = z.infer<typeof treeSchema>;

/** Categories in the shape that Magento's REST clients expect. */
export default class CategoryService {
  static schemas = {
    getTree: {
      input: z.object({ rootCategoryId: z.int32().optional(), depth: z.int32().min(0).optional() }),
      output: treeSchema,
    },
  };
  static inject = { categories: Categories, stores: Stores };
  constructor(private readonly deps: Deps<typeof CategoryService>) {}

  async getTree(rootCategoryId?: number, depth = Infinity): Promise<Tree> {
    const store = await this.deps.stores.get(currentStore().id);
    const root = await this.deps.categories.get(rootCategoryId ?? (store.rootCategoryId || TREE_ROOT_ID));
    const groups = await db().catalogCategoryProduct.groupBy({ by: ['categoryId'], _count: true });
    const counts = new Map(groups.map((group) => [group.categoryId, group._count]));

    const toTree = ({ id, parentId, name, isActive, position, level, children }: CategoryNode): Tree => ({
      id,
      parentId: parentId ?? 0,
      name,
      isActive,
      position,
      level,
      productCount: counts.get(id) ?? 0,
      childrenData: level - root.level < depth ? children.map(toTree) : [],
    });
    return toTree(root);
  }
}
