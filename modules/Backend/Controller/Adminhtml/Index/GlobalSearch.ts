import type { Deps } from '#framework/di';
import { Controller, json, type HttpRequest, type Result } from '#framework/http';
import { ANY_ADMIN } from '../../../Api/access';
import Search from '../../../Model/GlobalSearch';

const MAX_LENGTH = 200;

export default class GlobalSearch extends Controller {
  static resource = ANY_ADMIN;
  static inject = { search: Search };
  declare protected readonly deps: Deps<typeof GlobalSearch>;

  async execute(request: HttpRequest): Promise<Result> {
    const text = (request.param('query') ?? '').trim().slice(0, MAX_LENGTH);
    return json(text === '' ? [] : await this.deps.search.search(text));
  }
}
