import { AccessDeniedError } from '#framework/error';
import { Controller, redirect, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { allowedSections, openSection, scopeOf, sectionUrl } from '../../../../Model/sections';

export default class Edit extends Controller {
  static resource = 'Cerise_Config::config';

  async execute(request: HttpRequest): Promise<Result> {
    const scope = await scopeOf(request.params);
    const id = request.param('section');
    if (id && (await openSection(id, scope))) return page({ title: __('Configuration') });

    const [first] = await allowedSections(scope);
    if (!first) throw new AccessDeniedError('Your role allows no settings in this scope.');
    return redirect(sectionUrl(first, scope));
  }
}
