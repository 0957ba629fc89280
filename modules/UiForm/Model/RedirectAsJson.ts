import { json, type ActionFilter, type Controller, type HttpRequest, type Result } from '#framework/http';

/**
 * Tells a form's script where a controller redirects to. `fetch` would follow the redirect itself,
 * and use up the message that is meant for the next page.
 */
export default class RedirectAsJson implements ActionFilter {
  async filter(
    request: HttpRequest,
    _controller: typeof Controller,
    proceed: () => Promise<Result>,
  ): Promise<Result> {
    const result = await proceed();
    const location = result instanceof Response && result.headers.get('location');
    return location && request.headers.has('x-form-submit')
      ? json({ error: false, redirect: location })
      : result;
  }
}
