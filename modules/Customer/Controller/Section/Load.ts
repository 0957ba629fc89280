import { makePagePrivate } from '#framework/cache';
import type { Deps } from '#framework/di';
import { Controller, json, type HttpRequest } from '#framework/http';
import SectionPool from '../../CustomerData/SectionPool';

export default class Load extends Controller {
  static inject = { pool: SectionPool };
  declare protected readonly deps: Deps<typeof Load>;

  async execute(request: HttpRequest): Promise<Response> {
    makePagePrivate('customer-data sections belong to one visitor');
    const names = (request.url.searchParams.get('sections') ?? '').split(',').filter(Boolean);
    const isAll = names.length === 0 || names.includes('*');
    return json(await this.deps.pool.getSectionsData(isAll ? undefined : names));
  }
}
