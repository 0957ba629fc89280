import { gunzipSync } from 'node:zlib';
import { Pool, type Dispatcher } from 'undici';

export interface Answer {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  /** As it was sent, so perhaps gzipped. */
  bytes: Buffer;
}

export function textOf({ headers, bytes }: Answer): string {
  return (headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes).toString();
}

/** Talks to one server on this machine. It shares the cores with that server, so it does as little as it can. */
export class Client {
  readonly headers: Record<string, string> = { 'accept-encoding': 'gzip' };
  private readonly pool: Pool;
  private readonly verified = new Map<string, Buffer>();

  constructor(readonly origin: string) {
    if (!/^(127\.[\d.]+|localhost|\[::1\])$/.test(new URL(origin).hostname)) {
      throw new Error(`The benchmark loads only servers on loopback, not ${origin}.`);
    }
    this.pool = new Pool(origin);
  }

  send(method: Dispatcher.HttpMethod, path: string, body?: string, type?: string): Promise<Answer> {
    const headers = type ? { ...this.headers, 'content-type': type } : this.headers;
    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      let head: Omit<Answer, 'bytes'>;
      this.pool.dispatch(
        { method, path, headers, body },
        {
          onRequestStart: () => undefined,
          onResponseStart: (_controller, status, received) => (head = { status, headers: received }),
          onResponseData: (_controller, chunk) => chunks.push(chunk),
          onResponseEnd: () => resolve({ ...head, bytes: Buffer.concat(chunks) }),
          onResponseError: (_controller, error) => reject(error),
        },
      );
    });
  }

  /** @throws unless the page holds every expected text, or has the very bytes of one that did. */
  async page(path: string, ...expected: string[]): Promise<Answer> {
    const answer = await this.send('GET', path);
    if (answer.status !== 200) throw new Error(`${path} answered ${answer.status}.`);
    if (this.verified.get(path)?.equals(answer.bytes)) return answer;
    const text = textOf(answer);
    const missing = expected.find((part) => !text.includes(part));
    if (missing) throw new Error(`${path} does not hold "${missing}".`);
    this.verified.set(path, answer.bytes);
    return answer;
  }

  /** @throws unless the call succeeds. */
  async post<T>(path: string, body: object = {}): Promise<T> {
    const answer = await this.send('POST', path, JSON.stringify(body), 'application/json');
    const text = textOf(answer);
    if (answer.status !== 200) throw new Error(`${path} answered ${answer.status}: ${text.slice(0, 200)}`);
    return JSON.parse(text) as T;
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
