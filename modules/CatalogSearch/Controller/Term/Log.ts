import type { Deps } from '#framework/di';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { Search } from '../../Api/Search';
import SearchTerms from '../../Model/SearchTerms';

const BLANK = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

/** A results page may come from a cache, so it counts its search by showing this picture, which needs no script. */
export default class Log extends Controller {
  static inject = { search: Search, terms: SearchTerms };
  declare protected readonly deps: Deps<typeof Log>;

  async execute(request: HttpRequest): Promise<Result> {
    const found = await this.deps.search.find(request.param('q') ?? '');
    if (found.text && request.method === 'GET') await this.deps.terms.count(found);
    return new Response(BLANK, {
      headers: { 'content-type': 'image/svg+xml', 'cache-control': 'private, no-store' },
    });
  }
}
