import { currentContext } from '#framework/context';
import { json, plainErrorPage, type HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { allowedAddresses } from '../Model/maintenance';

const RETRY_SECONDS = 300;

function isShutOut(request: HttpRequest): boolean {
  const allowed = allowedAddresses();
  // The admin's screens show pictures too.
  if (!allowed || currentContext().area === 'adminhtml' || request.path.startsWith('media/')) return false;
  return !allowed.includes(request.clientAddress);
}

export default class CloseShop {
  aroundDispatch(
    _subject: unknown,
    proceed: (request: HttpRequest) => Promise<Response>,
    request: HttpRequest,
  ): Response | Promise<Response> {
    if (!isShutOut(request)) return proceed(request);
    const message = __('The shop is closed for maintenance. Please try again in a few minutes.');
    const response =
      currentContext().area === 'webapi_rest' || request.isAjax
        ? json({ message }, 503)
        : plainErrorPage(503, __('We will be back soon'), message);
    response.headers.set('retry-after', String(RETRY_SECONDS));
    return response;
  }
}
