import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { LRUCache } from 'lru-cache';
import { lookup } from 'mrmime';
import { acceptsGzip, compressToKeep } from './gzip';

const COMPRESSIBLE = /^text\/|javascript|json|svg/;
const MAX_COMPRESSED_FILE_BYTES = 4 * 1024 * 1024;

const compressedFiles = new LRUCache<string, Buffer>({
  maxSize: 16 * 1024 * 1024,
  sizeCalculation: (body) => body.length,
});

/** A file below `root`. A path that could leave it, or that names a hidden file, gives nothing. */
function fileBelow(root: string, encodedPath: string): string | undefined {
  try {
    const segments = decodeURIComponent(encodedPath).split('/');
    const isPlain = segments.every((segment) => /^[^.\\\0][^\\\0]*$/.test(segment));
    return isPlain ? join(root, ...segments) : undefined;
  } catch {
    return undefined;
  }
}

/** Sends a file from a folder. Resolves to false, having sent nothing, when there is no such file. */
export async function serveFile(
  request: IncomingMessage,
  response: ServerResponse,
  source: { root: string; path: string; headers: OutgoingHttpHeaders },
): Promise<boolean> {
  const file = fileBelow(source.root, source.path);
  const stats = file ? await stat(file).catch(() => undefined) : undefined;
  if (!file || !stats?.isFile()) return false;

  const type = lookup(file) ?? 'application/octet-stream';
  const etag = `W/"${stats.size.toString(36)}-${Math.trunc(stats.mtimeMs).toString(36)}"`;
  const isCompressible = COMPRESSIBLE.test(type) && stats.size <= MAX_COMPRESSED_FILE_BYTES;
  const headers: OutgoingHttpHeaders = {
    ...source.headers,
    ...(isCompressible && { vary: 'accept-encoding' }),
    'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'x-content-type-options': 'nosniff',
    etag,
  };

  if (request.headers['if-none-match'] === etag) {
    response.writeHead(304, headers).end();
  } else if (isCompressible && acceptsGzip(request.headers['accept-encoding'])) {
    const body = compressedFiles.get(file + etag) ?? (await compressToKeep(await readFile(file), 9));
    compressedFiles.set(file + etag, body);
    response
      .writeHead(200, { ...headers, 'content-encoding': 'gzip', 'content-length': body.length })
      .end(body);
  } else {
    response.writeHead(200, { ...headers, 'content-length': stats.size });
    await pipeline(createReadStream(file), response).catch((error: NodeJS.ErrnoException) => {
      const hasVisitorLeft = error.code === 'ERR_STREAM_PREMATURE_CLOSE';
      if (!hasVisitorLeft) throw error;
    });
  }
  return true;
}
