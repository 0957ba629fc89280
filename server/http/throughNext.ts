import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Environment } from '../environment';
import { installDispatcher } from './bridge';
import type { Handler } from './dispatcher';

/** Next drops these from a route handler's response, so they are set on Node's response directly. */
const DROPPED_BY_NEXT = ['content-encoding', 'content-length'];

const nodeResponse = new AsyncLocalStorage<ServerResponse>();

/** Starts Next, whose route handlers call `dispatch`, and gives the function that passes it a request. */
export async function throughNext(
  { packageDirectory, host, port }: Environment,
  dispatch: Handler,
): Promise<(request: IncomingMessage, response: ServerResponse) => Promise<void>> {
  installDispatcher(async (area, request) => {
    const response = await dispatch(area, request);
    for (const name of DROPPED_BY_NEXT) {
      const value = response.headers.get(name);
      if (value !== null) nodeResponse.getStore()?.setHeader(name, value);
    }
    return response;
  });

  const require = createRequire(join(packageDirectory, 'package.json'));
  // Next prints how long its configuration took, however quiet it is told to be, unless that is already loaded.
  const config = require('next/dist/server/config') as typeof import('next/dist/server/config');
  await config.default('phase-production-server', packageDirectory, { silent: true });
  const next = require('next') as typeof import('next').default;
  const server = next({ dir: packageDirectory, dev: false, hostname: host, port, quiet: true });
  await server.prepare();
  const handle = server.getRequestHandler();
  return (request, response) => nodeResponse.run(response, () => handle(request, response));
}
