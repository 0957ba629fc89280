import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { request as plainRequest, type IncomingMessage } from 'node:http';
import { request as secureRequest } from 'node:https';
import { BlockList, type LookupFunction } from 'node:net';
import { configFlag } from '#framework/config';
import { UserError } from '#framework/error';

const TIMEOUT_MS = 10_000;

const PRIVATE_RANGES = [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.0.0.0/24',
  '192.168.0.0/16',
  '198.18.0.0/15',
  '224.0.0.0/3',
  '::/127',
  'fc00::/7',
  'fe80::/10',
  'ff00::/8',
];

const privateAddresses = new BlockList();
for (const range of PRIVATE_RANGES) {
  const [network = '', bits] = range.split('/');
  privateAddresses.addSubnet(network, Number(bits), network.includes(':') ? 'ipv6' : 'ipv4');
}

/** Resolves the name once and connects to what was checked, so that the name cannot change in between. */
async function checkedLookup({ hostname }: URL): Promise<LookupFunction> {
  const addresses = await lookup(hostname.replace(/^\[|\]$/g, ''), { all: true });
  const isPrivate = addresses.some(({ address, family }) =>
    privateAddresses.check(address, family === 6 ? 'ipv6' : 'ipv4'),
  );
  if (isPrivate && !configFlag('admin/security/private_webhooks')) {
    throw new UserError("%1 is a private address. The admin's security settings can allow those.", hostname);
  }
  return (_name, { all }, done) =>
    all ? done(null, addresses) : done(null, addresses[0]?.address ?? '', addresses[0]?.family);
}

/** Follows no redirect, and reads nothing of the answer. @returns Its status. */
export async function post(address: string, headers: Record<string, string>, body: string): Promise<number> {
  const url = new URL(address);
  const options = { method: 'POST', headers, lookup: await checkedLookup(url), agent: false };
  const request = (url.protocol === 'https:' ? secureRequest : plainRequest)(url, options);
  const timer = setTimeout(
    () => request.destroy(new UserError('No answer within %1 seconds.', TIMEOUT_MS / 1000)),
    TIMEOUT_MS,
  );
  try {
    const [response] = (await once(request.end(body), 'response')) as [IncomingMessage];
    request.on('error', () => undefined);
    response.destroy();
    return response.statusCode ?? 0;
  } finally {
    clearTimeout(timer);
  }
}
