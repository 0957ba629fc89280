import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Environment } from '../environment';
import { installDispatcher } from './bridge';
import type { Answer, Dispatch } from './dispatcher';

/** Leads from the request that Next hands on to Node's response for it. */
const EXCHANGE_HEADER = 'x-cerise-exchange';

/** Next drops these from a route handler's response, so they are set on Node's response directly. */
const DROPPED_BY_NEXT = ['content-encoding', 'content-length'];

/**
 * Next would pipe a body through web streams, which costs a tenth of a whole page.
 * So it gets none, and the bytes go out in one write when it ends the response.
 */
function sendWhenEnded(target: ServerResponse, { status, headers, body }: Answer): Response {
  for (const [name, value] of Object.entries(headers)) target.setHeader(name, value);
  const end = target.end.bind(target);
  target.end = () => end(body);
  return new Response(null, { status });
}

function stream(target: ServerResponse, response: Response): Response {
  for (const name of DROPPED_BY_NEXT) {
    const value = response.headers.get(name);
    if (value !== null) target.setHeader(name, value);
  }
  return response;
}

/** Starts Next, whose route handlers call `dispatch`, and gives the function that passes it a request. */
export async function throughNext(
  { packageDirectory, host, port }: Environment,
  dispatch: Dispatch,
): Promise<(request: IncomingMessage, response: ServerResponse) => Promise<void>> {
  const exchanges = new Map<string | null, ServerResponse>();
  installDispatcher(async (area, request) => {
    const target = exchanges.get(request.headers.get(EXCHANGE_HEADER));
    if (!target) throw new Error('A request reached Next without passing the front server.');
    const outcome = await dispatch(area, request);
    return outcome instanceof Response ? stream(target, outcome) : sendWhenEnded(target, outcome);
  });

  const require = createRequire(join(packageDirectory, 'package.json'));
  // Next prints how long its configuration took, however quiet it is told to be, unless that is already loaded.
  const config = require('next/dist/server/config') as typeof import('next/dist/server/config');
  await config.default('phase-production-server', packageDirectory, { silent: true });
  const next = require('next') as typeof import('next').default;
  const server = next({ dir: packageDirectory, dev: false, hostname: host, port, quiet: true });
  await server.prepare();
  const handle = server.getRequestHandler();
  return async (request, response) => {
    const id = randomUUID();
    request.headers[EXCHANGE_HEADER] = id;
    exchanges.set(id, response);
    try {
      await handle(request, response);
    } finally {
      exchanges.delete(id);
    }
  };
}
