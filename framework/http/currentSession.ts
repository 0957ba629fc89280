import { notePrivateRead } from '#framework/cache';
import { configValue } from '#framework/config';
import { currentContext, requestSlot } from '#framework/context';
import { randomToken } from '#framework/security';
import { currentRequest, type HttpRequest } from './HttpRequest';
import { Session } from './Session';

/** Scripts may read this one. It exists while a storefront session does, and changes when its data may have. */
const PRIVATE_VERSION_COOKIE = 'private_content_version';

interface SessionKind {
  area: 'frontend' | 'adminhtml';
  cookie: string;
  cookiePath: string;
  lifetimePath: string;
}

const STOREFRONT: SessionKind = {
  area: 'frontend',
  cookie: 'cerise_session',
  cookiePath: '/',
  lifetimePath: 'web/cookie/cookie_lifetime',
};

const ADMIN: SessionKind = {
  area: 'adminhtml',
  cookie: 'cerise_admin',
  cookiePath: '/admin',
  lifetimePath: 'admin/security/session_lifetime',
};

const opened = requestSlot<{ kind: SessionKind; session: Promise<Session> }>('session');

function lifetimeOf(kind: SessionKind): number {
  return Number(configValue(kind.lifetimePath)) || 3600;
}

/** Over HTTPS the prefix makes browsers refuse a cookie that plain HTTP, or for `__Host-` a subdomain, plants. */
function cookieName({ cookie, cookiePath }: SessionKind): string {
  if (!currentRequest.get().isSecure) return cookie;
  return cookiePath === '/' ? `__Host-${cookie}` : `__Secure-${cookie}`;
}

async function open(kind: SessionKind): Promise<Session> {
  const visitor = new Session(kind.area, lifetimeOf(kind));
  const token = currentRequest.get().cookie(cookieName(kind));
  if (token) await visitor.open(token);
  return visitor;
}

/** The visitor's session: the admin's in the admin, else the storefront's. @throws while a public page renders. @api */
export function session(): Promise<Session> {
  notePrivateRead('the session');
  if (!opened.find()) {
    const kind = currentContext().area === 'adminhtml' ? ADMIN : STOREFRONT;
    opened.set({ kind, session: open(kind) });
  }
  return opened.get().session;
}

/** Stores the session, if the request opened it, and brings the visitor's cookies up to date. */
export async function commitSession(request: HttpRequest): Promise<void> {
  const { kind, session: pending } = opened.find() ?? {};
  if (!kind || !pending) return;
  const visitor = await pending;
  const hasNews = visitor.hasNewValues;
  const wasWritten = await visitor.save();
  const isStorefront = kind === STOREFRONT;
  const cookie = cookieName(kind);
  const options = { path: kind.cookiePath, maxAge: isStorefront ? lifetimeOf(kind) : undefined };

  if (!visitor.token) {
    if (request.cookie(cookie)) request.deleteCookie(cookie, options);
    if (isStorefront && request.cookie(PRIVATE_VERSION_COOKIE)) request.deleteCookie(PRIVATE_VERSION_COOKIE);
    return;
  }
  if (wasWritten) request.setCookie(cookie, visitor.token, options);
  if (isStorefront && (wasWritten || !request.isSafe)) {
    const isNew = request.cookie(cookie) !== visitor.token;
    const kept = request.isSafe && !isNew && !hasNews ? request.cookie(PRIVATE_VERSION_COOKIE) : undefined;
    const version = kept ?? randomToken().slice(0, 12);
    request.setCookie(PRIVATE_VERSION_COOKIE, version, { ...options, httpOnly: false });
  }
}
