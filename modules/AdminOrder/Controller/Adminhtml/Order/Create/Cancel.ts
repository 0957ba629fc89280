import { execute, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { Controller, json, url, type HttpRequest, type Result } from '#framework/http';
import Drafts from '../../../../Model/Drafts';

export default class Cancel extends Controller {
  static methods = ['POST'];
  static resource = 'Cerise_Sales::create';
  static isLogged = false;
  static inject = { drafts: Drafts };
  declare protected readonly deps: Deps<typeof Cancel>;

  async execute(request: HttpRequest): Promise<Result> {
    const { id } = await this.deps.drafts.requested(request);
    await execute(sql`DELETE FROM quote WHERE id = ${id} AND is_active`);
    return json({ redirect: url('sales/order/index') });
  }
}
