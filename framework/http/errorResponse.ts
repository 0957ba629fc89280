import { currentContext, log, settings } from '#framework/context';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { json } from './Controller';
import { escapeHtml } from './escape';
import type { HttpRequest } from './HttpRequest';

const STYLE = `body{margin:0;min-height:100vh;display:grid;place-items:center;background:#faf8f6;color:#231f20;
font:16px/1.6 system-ui,sans-serif}main{max-width:min(60rem,100vw - 3rem);padding:1.5rem}
h1{font-size:1.5rem;margin:0 0 .5rem}a{color:#b4123f}pre{overflow:auto;padding:1rem;background:#fff;font-size:.8rem}`;

/** A page that needs no layout, theme or database, since any of them may be what failed. */
export function plainErrorPage(status: number, title: string, text: string, detail = ''): Response {
  const html = `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1"><link rel="icon" href="data:,">
<title>${escapeHtml(title)}</title><style>${STYLE}</style>
<main><h1>${escapeHtml(title)}</h1><p>${escapeHtml(text)}</p>${detail && `<pre>${escapeHtml(detail)}</pre>`}</main>`;
  const headers = {
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'no-store',
    'content-security-policy': "default-src 'self'; style-src 'unsafe-inline'; img-src data:",
  };
  return new Response(html, { status, headers });
}

/** Shows a refusal as it is. Anything else is logged, and shown only in developer mode. */
export function errorResponse(error: unknown, request: HttpRequest): Response {
  const wantsJson =
    request.headers.get('accept')?.includes('json') || request.headers.has('x-requested-with');
  if (error instanceof UserError) {
    if (wantsJson) return json({ error: true, message: error.message }, error.status);
    return plainErrorPage(error.status, __('That did not work'), error.message);
  }

  log().error({ err: error, method: request.method, path: request.url.pathname }, 'The request failed');
  const message = __('Please try again in a moment. Request id: %1', currentContext().requestId);
  const detail = settings().mode === 'developer' ? String((error as Error).stack ?? error) : '';
  if (wantsJson) return json({ error: true, message: detail || message }, 500);
  return plainErrorPage(500, __('Something went wrong'), message, detail);
}
