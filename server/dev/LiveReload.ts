import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { escapeHtml } from '../../framework/http/escape';
import type { Handler } from '../http/dispatcher';

const ENDPOINT = '/__cerise/build';
const SCRIPT_PATH = '/__cerise/reload.js';
const POLL_MS = 25_000;
const HTML = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' };

/** Waits for the build to change, then reloads. A hidden tab does not wait, as browsers allow few connections. */
const RELOAD_SCRIPT = `(async ({ build }) => {
  for (;;) {
    const reply = document.hidden ? null : await fetch('${ENDPOINT}?after=' + build).catch(() => null);
    if (!reply?.ok) await new Promise((resume) => setTimeout(resume, 500));
    else if ((await reply.text()) !== build) return location.reload();
  }
})(document.currentScript.dataset)`;

/** Reloads open pages after each build, and shows a failed build's message in their place. */
export class LiveReload {
  private build = randomUUID();
  private failure?: string;
  private readonly changes = new EventEmitter().setMaxListeners(0);

  /** @param failure Why the build failed, if it did. */
  announce(failure?: string): void {
    this.build = randomUUID();
    this.failure = failure;
    this.release();
  }

  /** Answers the pages that are waiting. */
  release(): void {
    this.changes.emit('change');
  }

  wrap(handle: Handler): Handler {
    return async (area, request) => {
      const { pathname, searchParams } = new URL(request.url);
      if (pathname === ENDPOINT) return this.nextBuild(searchParams.get('after'));
      if (pathname === SCRIPT_PATH) {
        return new Response(RELOAD_SCRIPT, { headers: { 'content-type': 'text/javascript' } });
      }

      // A file, as the Content Security Policy allows no inline script that a template did not make.
      const script = `<script src="${SCRIPT_PATH}" data-build="${this.build}"></script>`;
      if (this.failure !== undefined) {
        const page = `<!doctype html><title>The build failed</title><h1>The build failed</h1>
<pre style="white-space:pre-wrap">${escapeHtml(this.failure)}</pre>${script}`;
        return new Response(page, { status: 500, headers: HTML });
      }
      const response = await handle(area, request);
      if (!response.headers.get('content-type')?.startsWith('text/html')) return response;
      const html = await response.text();
      return new Response(/^<!doctype/i.test(html) ? html + script : html, response);
    };
  }

  private async nextBuild(known: string | null): Promise<Response> {
    if (known === this.build) {
      await once(this.changes, 'change', { signal: AbortSignal.timeout(POLL_MS) }).catch(() => undefined);
    }
    return new Response(this.build, { headers: { 'cache-control': 'no-store' } });
  }
}
