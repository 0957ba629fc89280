import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

const REPLIES: Record<string, (response: ServerResponse) => void> = {
  Robert: (response) => response.end('{ "shortNames": ["Bob", "Rob"] }'),
  'Mary & Ann': (response) => response.end('{ "shortNames": ["<Mae>"] }'),
  Failing: (response) => response.writeHead(500).end('{ "shortNames": ["Wrong"] }'),
  Garbled: (response) => response.end('<html>'),
  Misshapen: (response) => response.end('{ "shortNames": "Wrong" }'),
  Blank: (response) => response.end('{ "shortNames": [" "] }'),
  Dropped: (response) => response.destroy(),
  Silent: () => {},
};

/** A short name service on a free loopback port. Some names make it misbehave. */
export async function startNameService() {
  const server = createServer((request, response) => {
    const name = new URLSearchParams(request.url?.split('?')[1]).get('name') ?? '';
    const reply = REPLIES[name];
    if (reply) reply(response);
    else response.end('{ "shortNames": [] }');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}
