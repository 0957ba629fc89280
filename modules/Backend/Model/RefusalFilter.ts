import { AccessDeniedError, NotFoundError, UserError } from '#framework/error';
import { addMessage, forward, json, redirect, refererUrl } from '#framework/http';
import type { ActionFilter, Controller, HttpRequest, Result } from '#framework/http';

/** Shows a refusal inside the admin: as JSON to a script, else as a page or as a message on the page it came from. */
export default class RefusalFilter implements ActionFilter {
  async filter(
    request: HttpRequest,
    _controller: typeof Controller,
    proceed: () => Promise<Result>,
  ): Promise<Result> {
    try {
      return await proceed();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (request.isAjax) return json({ error: true, message: error.message }, error.status);
      if (error instanceof AccessDeniedError) return forward('admin/denied/index');

      const origin = refererUrl();
      if (error instanceof NotFoundError || request.isSafe || !origin) throw error;
      await addMessage('error', error.message);
      return redirect(origin, 303);
    }
  }
}
