import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { CLIENT_ADDRESS_HEADER, HEALTH_PATH } from '../../framework/http/protocol';
import type { Environment } from '../environment';
import { OperatorError } from '../OperatorError';
import { answerFrom } from './dispatcher';
import type { PageCache } from './PageCache';
import { isAllowedHost, pageCacheKey, PUBLIC_URL_HEADER, publicUrl } from './publicUrl';
import { RateLimit } from './RateLimit';
import { serveFile } from './serveFile';

const SHUTDOWN_GRACE_MS = 20_000;
/** Longer than the usual proxy's, so that the proxy never sends a request down a connection that is closing. */
const KEEP_ALIVE_MS = 75_000;
const FOR_GOOD = 'public, max-age=31536000, immutable';

/** What stands behind the front server. */
export interface Backend {
  isReady(): boolean;
  /** Undefined while pages must not be served from memory. */
  activeCache(): PageCache | undefined;
  staticDirectory: string;
  logRefusal?(refusal: string, address: string): void;
  /** Absent on a node that only runs jobs. */
  handle?(request: IncomingMessage, response: ServerResponse): Promise<void>;
}

function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' });
  response.end(`${text}\n`);
}

/** Answers from the page cache and from disk, and passes the rest on. It knows HTTP and tags, and no module. */
export class FrontServer {
  /** Until it is set, every request is told that the shop is starting. */
  backend?: Backend;
  private readonly server: Server;
  private readonly rateLimit: RateLimit;

  constructor(private readonly environment: Environment) {
    this.rateLimit = new RateLimit(environment.requestsPerMinute, (address) =>
      this.backend?.logRefusal?.('rate', address),
    );
    this.server = createServer((request, response) => {
      this.answer(request, response).catch((error: unknown) => {
        console.error(error);
        if (response.headersSent) response.destroy();
        else sendText(response, 500, 'Something went wrong.');
      });
    });
    this.server.keepAliveTimeout = KEEP_ALIVE_MS;
  }

  async listen(): Promise<void> {
    const { host, port } = this.environment;
    try {
      await once(this.server.listen(port, host), 'listening');
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'EADDRINUSE') throw new OperatorError(`Port ${port} is in use. Choose another with PORT.`);
      throw new OperatorError(`Cannot listen on ${host}:${port}: ${message}`);
    }
  }

  /** Takes no new request, and lets those in flight finish. */
  async close(): Promise<void> {
    if (!this.server.listening) return;
    const sweep = setInterval(() => this.server.closeIdleConnections(), 50);
    const deadline = setTimeout(() => this.server.closeAllConnections(), SHUTDOWN_GRACE_MS);
    await new Promise((closed) => this.server.close(closed));
    clearInterval(sweep);
    clearTimeout(deadline);
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { backend, environment } = this;
    const url = publicUrl(request, environment.proxies.isSecure(request));
    const [path = ''] = (request.url ?? '').split('?');
    if (!backend) return sendText(response, 503, 'Cerise is starting.');
    if (path === `/${HEALTH_PATH}`) {
      return backend.isReady()
        ? sendText(response, 200, 'ok')
        : sendText(response, 503, 'The database is away.');
    }
    if (!backend.handle) return sendText(response, 404, 'This node runs jobs only.');
    if (!url) return sendText(response, 400, 'The request has no valid Host header or path.');
    if (!isAllowedHost(request, environment.allowedHosts)) {
      return sendText(response, 421, 'This host name is not in CERISE_ALLOWED_HOSTS.');
    }

    if (request.method === 'GET' || request.method === 'HEAD') {
      if (await this.answerFromDisk(backend, path, request, response)) return;
      if (await answerFromCache(backend, url, request, response)) return;
    }
    if (!URL.canParse(url)) return sendText(response, 400, 'The request has no valid Host header or path.');
    const address = environment.proxies.clientAddress(request);
    const wait = this.rateLimit.secondsToWait(address);
    if (wait > 0) {
      response.setHeader('retry-after', wait);
      return sendText(response, 429, `Too many requests from your address. Try again in ${wait} s.`);
    }
    request.headers[PUBLIC_URL_HEADER] = url;
    request.headers[CLIENT_ADDRESS_HEADER] = address;
    await backend.handle(request, response);
  }

  private async answerFromDisk(
    backend: Backend,
    path: string,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<boolean> {
    if (path.startsWith('/static/')) {
      const source = {
        root: backend.staticDirectory,
        path: path.slice(8),
        headers: { 'cache-control': FOR_GOOD },
      };
      if (!(await serveFile(request, response, source))) sendText(response, 404, 'There is no such file.');
      return true;
    }
    if (!path.startsWith('/media/')) return false;
    // A resized picture that is not on disk yet is left to the application, which makes it.
    return serveFile(request, response, {
      root: join(this.environment.dataDirectory, 'media'),
      path: path.slice(7),
      headers: {
        'cache-control': path.startsWith('/media/cache/') ? FOR_GOOD : 'public, max-age=3600',
        'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; sandbox",
      },
    });
  }
}

async function answerFromCache(
  backend: Backend,
  url: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  const cache = backend.activeCache();
  if (!cache) return false;
  const key = pageCacheKey(url, request.headers.cookie);
  if (!cache.get(key)) await cache.pendingFill(key);
  const page = cache.get(key);
  if (!page) return false;

  const { status, headers, body } = answerFrom(page, 'HIT', (name) => request.headers[name]?.toString());
  response.writeHead(status, headers).end(body);
  return true;
}
