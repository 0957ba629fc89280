import { perRequest } from '#framework/context';
import { ADMIN_PATH, currentRequest } from '#framework/http';
import { randomToken, sign } from '#framework/security';

// The key outlives the session, so that a form left open can still be saved after signing in again.
const COOKIE = 'cerise_admin_form';
const COOKIE_OPTIONS = { path: `/${ADMIN_PATH}` };

/** What every admin POST must carry as `form_key` or in the header `X-Form-Key`. @api */
export const formKey = perRequest((): string => {
  const request = currentRequest.get();
  let seed = request.cookie(COOKIE);
  if (!seed) {
    seed = randomToken();
    request.setCookie(COOKIE, seed, COOKIE_OPTIONS);
  }
  return sign('form_key', seed);
});

export function discardFormKey(): void {
  currentRequest.get().deleteCookie(COOKIE, COOKIE_OPTIONS);
}
