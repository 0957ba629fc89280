import type { Deps } from '#framework/di';
import { Controller, forward, type Result } from '#framework/http';
import { Pages } from '../../Api/Pages';
import { pageResult } from '../../Model/pageResult';
import { chosenIdentifier, NO_ROUTE_PAGE } from '../../Model/specialPages';

export default class Index extends Controller {
  static inject = { pages: Pages };
  declare protected readonly deps: Deps<typeof Index>;

  async execute(): Promise<Result> {
    const shown = await this.deps.pages.findShown(chosenIdentifier(NO_ROUTE_PAGE));
    if (!shown) return forward('theme/noroute/index');

    const result = pageResult(shown);
    result.status = 404;
    return result;
  }
}
