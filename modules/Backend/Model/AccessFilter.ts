import { currentContext } from '#framework/context';
import { UserError } from '#framework/error';
import { json, logRefusal, redirect, refererUrl, url } from '#framework/http';
import type { ActionFilter, Controller, HttpRequest, Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { secretsMatch } from '#framework/security';
import { ANONYMOUS, findAdmin, requireResource } from '../Api/access';
import { formKey } from '../Api/formKey';

/** Lets a request through only with a signed-in user, the controller's resource and, to change anything, the form key. */
export default class AccessFilter implements ActionFilter {
  async filter(
    request: HttpRequest,
    controller: typeof Controller,
    proceed: () => Promise<Result>,
  ): Promise<Result> {
    if (controller.resource !== ANONYMOUS) {
      const admin = await findAdmin();
      if (!admin) return askToSignIn(request);
      currentContext().locale = admin.locale;
      await requireResource(controller.resource);
    }
    const givenKey = request.headers.get('x-form-key') ?? request.param('form_key') ?? '';
    if (!request.isSafe && !secretsMatch(givenKey, formKey())) {
      logRefusal('form-key');
      throw new UserError('The form key is invalid, so nothing was changed. Reload the page and try again.');
    }
    return proceed();
  }
}

function askToSignIn(request: HttpRequest): Response {
  if (request.isAjax) {
    const message = __('Your session has ended. Sign in again in another tab, then try again here.');
    return json({ error: true, ajaxExpired: 1, ajaxRedirect: url('adminhtml/auth/login'), message }, 401);
  }
  const wanted = request.isSafe ? request.url.pathname + request.url.search : refererUrl();
  const isHome = request.fullActionName === 'adminhtml_index_index';
  return redirect(url('adminhtml/auth/login', { _query: { next: isHome ? undefined : wanted } }));
}
