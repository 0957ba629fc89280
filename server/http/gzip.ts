import { promisify } from 'node:util';
import { gzip, gzipSync } from 'node:zlib';

/** Up to this size, handing a body to another thread costs more than compressing it. */
const MAX_INLINE_BYTES = 128 * 1024;

export function acceptsGzip(acceptEncoding: string | null | undefined): boolean {
  return /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(acceptEncoding ?? '');
}

export function compress(body: Buffer, level: number): Buffer | Promise<Buffer> {
  return body.length > MAX_INLINE_BYTES ? promisify(gzip)(body, { level }) : gzipSync(body, { level });
}

/** For a cache that counts bytes. zlib returns a view of a larger block, all of which the view would keep alive. */
export async function compressToKeep(body: Buffer, level: number): Promise<Buffer> {
  const view = await compress(body, level);
  const copy = Buffer.allocUnsafeSlow(view.length);
  view.copy(copy);
  return copy;
}
