import { configValue } from '#framework/config';
import { UserError } from '#framework/error';
import { Spool } from '#modules/ImportExport/Api/Spool';
import { MAX_PICTURE_BYTES } from '#modules/Media/Api/Pictures';

const TIMEOUT_MS = 30_000;
const MAX_REDIRECTS = 5;
const MAX_SILENCES = 5;

/** A host is allowed by its name, with its port unless that is the usual one, or by `*.` and a domain above it. */
function isAllowed({ protocol, host }: URL): boolean {
  const entries = (configValue('system/import/picture_hosts') ?? '').toLowerCase().split(/[\s,]+/);
  const allowed = entries.map((entry) => entry.replace(/^https?:\/\/|\/$/g, '')).filter(Boolean);
  const matches = (entry: string): boolean =>
    entry.startsWith('*.') ? host.endsWith(entry.slice(1)) : host === entry;
  return /^https?:$/.test(protocol) && allowed.some(matches);
}

function allowedUrl(address: string, base?: URL): URL {
  if (!URL.canParse(address, base?.href)) throw new UserError('"%1" is not an address.', address);
  const url = new URL(address, base);
  if (isAllowed(url)) return url;
  throw new UserError(
    'Pictures are not fetched from %1. Allow the host under Stores > Configuration > System > Import, or use --skip-images.',
    url.host || url.protocol,
  );
}

async function bodyOf(response: Response, address: string): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_PICTURE_BYTES) {
      throw new UserError('"%1" is larger than %2 MB.', address, MAX_PICTURE_BYTES / 2 ** 20);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function download(first: URL): Promise<Buffer> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  let url = first;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await fetch(url, { redirect: 'manual', signal });
    if (response.ok) return bodyOf(response, first.href);
    await response.body?.cancel();
    const location = response.status < 400 && response.headers.get('location');
    if (!location) throw new UserError('"%1" answers with the status %2.', first.href, response.status);
    url = allowedUrl(location, url);
  }
  throw new UserError('"%1" redirects more than %2 times.', first.href, MAX_REDIRECTS);
}

/** The pictures that one import fetches, each once. They wait on disk. */
export class RemotePictures {
  private spool?: Spool;
  private readonly fetched = new Map<string, number | UserError>();
  /** By host, the requests in a row that got no answer. */
  private readonly silences = new Map<string, number>();

  /** @throws UserError */
  async read(address: string): Promise<Buffer> {
    const spool = (this.spool ??= new Spool());
    const outcome = this.fetched.get(address) ?? (await this.fetchInto(spool, allowedUrl(address)));
    this.fetched.set(address, outcome);
    if (outcome instanceof UserError) throw outcome;
    return spool.get(outcome);
  }

  close(): void {
    this.spool?.close();
  }

  private async fetchInto(spool: Spool, url: URL): Promise<number | UserError> {
    if ((this.silences.get(url.host) ?? 0) >= MAX_SILENCES) {
      return new UserError('%1 does not answer.', url.host);
    }
    const outcome = await download(url).catch((error: Error) => error);
    const isSilence = outcome instanceof Error && !(outcome instanceof UserError);
    this.silences.set(url.host, isSilence ? (this.silences.get(url.host) ?? 0) + 1 : 0);
    if (outcome instanceof UserError) return outcome;
    if (!(outcome instanceof Error)) return spool.add(outcome);
    const { message } = outcome.cause instanceof Error ? outcome.cause : outcome;
    return new UserError('"%1" could not be fetched: %2', url.href, message);
  }
}
