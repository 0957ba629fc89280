import $ from 'jquery';
import cookies from './cookies';
import defineWidget, { type Widget } from './widget';

interface Options {
  cookieAllowButtonSelector: string;
  cookieName: string;
  cookieValue: unknown;
  /** In seconds. */
  cookieLifetime: number;
  /** Where a visitor goes whose browser refuses the cookie. */
  noCookiesUrl: string;
}

/** @api */
export interface CookieNotices extends Widget<Options> {
  allow(): void;
}

/** Shows its element until the visitor allows cookies, then triggers `user:allowed:save:cookie`. @api */
export default defineWidget<CookieNotices>('cookieNotices', {
  options: {
    cookieAllowButtonSelector: '#btn-cookie-allow',
    cookieName: 'user_allowed_save_cookie',
    cookieValue: 1,
    cookieLifetime: 365 * 24 * 60 * 60,
    noCookiesUrl: '',
  },

  _create() {
    const isAllowed = cookies.get(this.options.cookieName) !== null;
    this.element.prop('hidden', isAllowed).toggle(!isAllowed);
    this._on($(this.options.cookieAllowButtonSelector), { click: () => this.allow() });
  },

  allow() {
    const { cookieName, cookieValue, cookieLifetime, noCookiesUrl } = this.options;
    cookies.set(cookieName, JSON.stringify(cookieValue), { lifetime: cookieLifetime });
    this.element.hide();
    if (cookies.get(cookieName) !== null) this.document.trigger('user:allowed:save:cookie');
    else if (noCookiesUrl) location.assign(noCookiesUrl);
  },
});
