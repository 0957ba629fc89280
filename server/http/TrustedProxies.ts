import type { IncomingMessage } from 'node:http';
import { BlockList, isIP } from 'node:net';
import { OperatorError } from '../OperatorError';

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}

function hopsOf(request: IncomingMessage, header: string): string[] {
  return (request.headers[header]?.toString().split(',') ?? []).map((hop) => hop.trim());
}

/** Some proxies write `203.0.113.7:51234` or `[2001:db8::1]:51234`. */
function withoutPort(hop: string): string {
  const [, ipv6, ipv4] = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/.exec(hop) ?? [];
  return ipv6 ?? ipv4 ?? hop;
}

/** Whose `X-Forwarded-For` and `X-Forwarded-Proto` are believed. */
export class TrustedProxies {
  private readonly trustsAnyPeer: boolean;
  private readonly listed?: BlockList;

  /** @param setting `1` for whoever connects, or addresses and ranges such as `10.0.0.0/8`. */
  constructor(setting = '') {
    this.trustsAnyPeer = setting === '1';
    if (['', '0', '1'].includes(setting)) return;
    this.listed = new BlockList();
    for (const entry of setting.split(/[\s,]+/).filter(Boolean)) {
      const [, address = '', prefix] = /^([^/]+)(?:\/(\d+))?$/.exec(entry) ?? [];
      const bits = isIP(address) === 6 ? 128 : 32;
      if (!isIP(address) || Number(prefix) > bits) {
        throw new OperatorError(
          `CERISE_TRUST_PROXY must be 1, or addresses like 10.0.0.0/8, not "${entry}".`,
        );
      }
      this.listed.addSubnet(address, Number(prefix ?? bits), familyOf(address));
    }
  }

  isSecure(request: IncomingMessage): boolean {
    return this.trustsPeer(request) && hopsOf(request, 'x-forwarded-proto').at(-1) === 'https';
  }

  /** Proxies add to the header's end, so the visitor is the last one in it who is not a proxy of ours. */
  clientAddress(request: IncomingMessage): string {
    const hops = this.trustsPeer(request) ? hopsOf(request, 'x-forwarded-for').map(withoutPort) : [];
    const address = hops.findLast((hop) => !this.isListed(hop)) ?? hops[0] ?? '';
    const client = isIP(address) ? address : (request.socket.remoteAddress ?? '');
    return client.replace(/^::ffff:/, '');
  }

  private trustsPeer(request: IncomingMessage): boolean {
    return this.trustsAnyPeer || this.isListed(request.socket.remoteAddress ?? '');
  }

  private isListed(address: string): boolean {
    return this.listed?.check(address, familyOf(address)) ?? false;
  }
}
