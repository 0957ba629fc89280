import { sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import type { SearchFields } from '#framework/webapi';
import { Categories, CATEGORY } from '#modules/Catalog/Api/Categories';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import type { CmsBlock } from '../Api/Blocks';
import { COMMON_FIELDS, COMMON_SEARCH_FIELDS, ContentTable } from './ContentTable';

/** The category attribute that holds a block's id. */
export const LANDING_PAGE = 'landing_page';

export default class BlockRepository extends ContentTable<CmsBlock> {
  static inject = { categories: Categories, values: EntityValues };
  declare protected readonly deps: Deps<typeof BlockRepository>;

  protected readonly table = 'cms_block';
  protected readonly fields = COMMON_FIELDS;
  protected readonly searchFields: SearchFields = {
    ...COMMON_SEARCH_FIELDS,
    block_id: { expression: sql`id`, type: 'number' },
  };

  protected async afterWrite(before: CmsBlock | undefined, after: CmsBlock | undefined): Promise<void> {
    if (!before || after) return;

    const nodes = await this.deps.categories.nodes();
    const values = await this.deps.values.readScopes(CATEGORY, [...nodes.keys()], [LANDING_PAGE]);
    for (const [id, scopes] of values) {
      if ([scopes.default, ...Object.values(scopes.stores)].some((own) => own[LANDING_PAGE] === before.id)) {
        throw new UserError(
          'The category "%1" shows this block. Change that first.',
          nodes.get(id)?.name ?? id,
        );
      }
    }
  }
}
