import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Controller, json, type HttpRequest } from '#framework/http';
import { renderBlockXml } from '#framework/layout';
import { ANY_ADMIN } from '#modules/Backend/Api/access';
import { Listings } from '../../../Api/Listings';
import { UiComponents } from '../../../Api/UiComponents';
import { loadFormData } from '../../../Model/formData';

/** A component's data when JSON is accepted, otherwise its HTML. Its data source says who may have it. */
export default class Render extends Controller {
  static inject = { components: UiComponents, listings: Listings };
  /** A query that is too long for a URL comes as a POST. */
  static override methods = ['GET', 'POST'];
  static override resource = ANY_ADMIN;
  static isLogged = false;
  declare protected readonly deps: Deps<typeof Render>;

  async execute(request: HttpRequest): Promise<Response> {
    const { components, listings } = this.deps;
    try {
      const namespace = request.param('namespace') ?? '';
      if (!request.headers.get('accept')?.includes('json')) return await this.html(namespace);
      const ui = await components.open(namespace, request.params);
      return json(ui.root.tag === 'form' ? await loadFormData(components, ui) : await listings.page(ui));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return json({ error: error.message, errorcode: error.status }, error.status);
    }
  }

  private async html(name: string): Promise<Response> {
    await this.deps.components.authorize(name);
    const element = { tag: 'uiComponent', attributes: { name }, children: [], text: '', file: name, line: 1 };
    return new Response(await renderBlockXml(element), {
      headers: { 'content-type': 'text/html; charset=utf-8' },
    });
  }
}
