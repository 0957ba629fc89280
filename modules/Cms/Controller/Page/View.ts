import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { pathInStores } from '#modules/Theme/Api/head';
import { Pages } from '../../Api/Pages';
import { describedPageResult } from '../../Model/pageResult';
import { chosenIdentifier, HOME_PAGE, NO_ROUTE_PAGE } from '../../Model/specialPages';

export default class View extends Controller {
  static inject = { pages: Pages };
  declare protected readonly deps: Deps<typeof View>;

  async execute(request: HttpRequest): Promise<Result> {
    const shown = await this.deps.pages.findShown(request.idParam('page_id') ?? request.idParam('id') ?? 0);
    if (!shown || shown.identifier === chosenIdentifier(NO_ROUTE_PAGE)) {
      throw new NotFoundError('This page does not exist.');
    }
    if (shown.identifier === chosenIdentifier(HOME_PAGE)) return redirect(url(''), 302);

    pathInStores.set(encodeURI(shown.identifier));
    return describedPageResult(shown);
  }
}
