import qs from 'qs';
import { UserError } from '#framework/error';

const MEGABYTE = 1024 * 1024;
const MAX_BODY_MB = 16;
const MAX_UPLOAD_MB = 64;
const MAX_PARAMETERS = 50_000;
const MAX_NESTING = 16;

/** NUL and half of a surrogate pair, which PostgreSQL cannot store. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

/** @api */
export type Parameters = Record<string, unknown>;

export interface RequestBody {
  /** The bytes as they arrived, for checking a signature. */
  raw: Buffer;
  fields: Parameters;
  files: ReadonlyMap<string, File[]>;
}

export const EMPTY_BODY: RequestBody = { raw: Buffer.alloc(0), fields: {}, files: new Map() };

class BodyTooLarge extends UserError {
  override readonly status = 413;
}

/** Reads `a[b][]=1` as PHP does: `[]` makes a list, and any other key, a number too, makes an object. */
export function parseParameters(text: string): Parameters {
  if (text === '') return {};
  if (text.includes('%00') || text.includes('\0')) {
    throw new UserError('The request contains a NUL character.');
  }
  try {
    const parsed = qs.parse(text, {
      depth: MAX_NESTING,
      strictDepth: true,
      parameterLimit: MAX_PARAMETERS,
      arrayLimit: MAX_PARAMETERS,
      throwOnLimitExceeded: true,
      decoder: (encoded, decode, charset, kind) => {
        const decoded = decode(encoded, decode, charset);
        // qs would compact `items[17]` into a list and lose the 17. A marked index stays a key.
        return kind === 'key' ? decoded.replace(/\[(\d+)\]/g, '[\0$1]') : decoded;
      },
    });
    return unmarkIndexes(parsed) as Parameters;
  } catch {
    throw new UserError(
      'The request has more than %1 parameters, or nests them more than %2 deep.',
      MAX_PARAMETERS,
      MAX_NESTING,
    );
  }
}

function unmarkIndexes(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unmarkIndexes);
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, child]) => [
    key.replaceAll('\0', ''),
    unmarkIndexes(child),
  ]);
  return Object.fromEntries(entries);
}

export async function readBody(request: Request): Promise<RequestBody> {
  const type = request.headers.get('content-type') ?? '';
  const isMultipart = type.startsWith('multipart/form-data');
  const raw = await readBytes(request, isMultipart ? MAX_UPLOAD_MB : MAX_BODY_MB);

  if (isMultipart) return readMultipart(raw, type);
  if (type.includes('json')) return { ...EMPTY_BODY, raw, fields: parseJson(raw.toString('utf8')) };
  if (type.startsWith('application/x-www-form-urlencoded')) {
    return { ...EMPTY_BODY, raw, fields: parseParameters(raw.toString('utf8')) };
  }
  return { ...EMPTY_BODY, raw };
}

async function readBytes(request: Request, limitMb: number): Promise<Buffer> {
  const refuseOver = (size: number): void => {
    if (size > limitMb * MEGABYTE) throw new BodyTooLarge('The request is larger than %1 MB.', limitMb);
  };
  refuseOver(Number(request.headers.get('content-length')));
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    refuseOver(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function parseJson(text: string): Parameters {
  if (text.trim() === '') return {};
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new UserError('The request body is not valid JSON: %1', (error as Error).message);
  }
  if (typeof value !== 'object' || value === null) throw new UserError('The request body must be an object.');
  checkJson(value, 0);
  return value as Parameters;
}

function checkJson(value: unknown, depth: number): void {
  if (typeof value === 'string' && UNSTORABLE.test(value)) {
    throw new UserError('The request contains a NUL character, or half of a character.');
  }
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_NESTING * 2) throw new UserError('The request body nests more than %1 deep.', depth - 1);
  const parts: unknown[] = Array.isArray(value) ? value : Object.entries(value).flat();
  for (const part of parts) checkJson(part, depth + 1);
}

async function readMultipart(raw: Buffer, type: string): Promise<RequestBody> {
  let form: FormData;
  try {
    form = await new Response(new Uint8Array(raw), { headers: { 'content-type': type } }).formData();
  } catch {
    throw new UserError('The upload is incomplete or malformed.');
  }
  const fields = new URLSearchParams();
  const files = new Map<string, File[]>();
  for (const [name, value] of form) {
    if (typeof value === 'string') fields.append(name, value);
    else if (value.name !== '') files.set(name, [...(files.get(name) ?? []), value]);
  }
  return { raw, fields: parseParameters(fields.toString()), files };
}
