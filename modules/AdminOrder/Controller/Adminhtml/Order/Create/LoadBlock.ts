import type { Deps } from '#framework/di';
import { Controller, json, type HttpRequest, type Result } from '#framework/http';
import { renderAreas } from '../../../../Model/areas';
import Drafts from '../../../../Model/Drafts';
import OrderForm from '../../../../Model/Form/OrderForm';

/** Saves the form, unless `read_only` is set, and gives the areas that `block` lists. */
export default class LoadBlock extends Controller {
  static methods = ['POST'];
  static resource = 'Cerise_Sales::create';
  static isLogged = false;
  static inject = { drafts: Drafts, form: OrderForm };
  declare protected readonly deps: Deps<typeof LoadBlock>;

  async execute(request: HttpRequest): Promise<Result> {
    const { drafts, form } = this.deps;
    const { id } = await drafts.requested(request);
    const errors = request.param('read_only') ? undefined : await form.process(id, request, false);
    await drafts.present(id, errors);
    return json(await renderAreas((request.param('block') ?? 'data').split(',')));
  }
}
