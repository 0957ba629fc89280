import type { Deps } from '#framework/di';
import { Controller, json, type HttpRequest } from '#framework/http';
import { ANY_ADMIN } from '#modules/Backend/Api/access';
import { UiComponents } from '../Api/UiComponents';

/** Serves a user's own state of any listing, if the role may see the listing that `namespace` names. */
export abstract class ListingController extends Controller {
  static inject = { components: UiComponents };
  static override resource = ANY_ADMIN;
  static isLogged = false;
  declare protected readonly deps: Deps<typeof ListingController>;

  protected abstract respond(namespace: string, request: HttpRequest): Promise<object | void>;

  async execute(request: HttpRequest): Promise<Response> {
    const namespace = request.param('namespace') ?? '';
    await this.deps.components.authorize(namespace);
    return json((await this.respond(namespace, request)) ?? {});
  }
}
