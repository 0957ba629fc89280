import { sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { Controller, json, type HttpRequest } from '#framework/http';
import { Authorization } from '#framework/security';
import { ANY_ADMIN, requireResource } from '#modules/Backend/Api/access';
import { productRows } from '../../../Api/productPicker';
import { searchProductIds } from '../../../Ui/productSql';

const MAX_LIMIT = 100;

/** Answers product pickers, which the category form has too. */
export default class Search extends Controller {
  static resource = ANY_ADMIN;
  static inject = { authorization: Authorization };
  declare protected readonly deps: Deps<typeof Search>;

  async execute(request: HttpRequest): Promise<Response> {
    if (!(await this.deps.authorization.isAllowed('Cerise_Catalog::categories'))) {
      await requireResource('Cerise_Catalog::products');
    }
    const limit = Math.min(request.idParam('limit') || MAX_LIMIT, MAX_LIMIT);
    const types = request.param('types')?.split(',');
    const isOfType = types ? sql`product.type_id = ANY(${types})` : sql`TRUE`;
    const ids = await searchProductIds(request.param('searchKey') ?? '', {
      where: sql`${isOfType} AND product.id <> ${request.idParam('except') ?? 0}`,
      limit,
      offset: ((request.idParam('page') || 1) - 1) * limit,
    });
    const options = (await productRows(ids)).map((row) => ({
      value: row.id,
      label: `${row.name} (${row.sku})`,
      row,
    }));
    return json({ options });
  }
}
