import { createHash } from 'node:crypto';
import type { Deps } from '#framework/di';
import { NotFoundError, UserError } from '#framework/error';
import { redirect } from '#framework/http';
import { MediaStorage } from '#modules/Media/Api/MediaStorage';
import type { DownloadSource, StoredFile } from './downloadable';

const MAX_NAME_LENGTH = 200;

/** A folder whose name starts with a dot is never served as media. */
const pathOf = (file: string): string => `.downloadable/${file}`;

function attachment(name: string): string {
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename*=UTF-8''${encoded}`;
}

/** The private files of links and samples. @api */
export class DownloadFiles {
  static inject = { storage: MediaStorage };
  constructor(private readonly deps: Deps<typeof DownloadFiles>) {}

  /** The same bytes are kept once. @throws UserError */
  async store(bytes: Uint8Array, givenName: string): Promise<StoredFile> {
    const name = givenName.slice(-MAX_NAME_LENGTH).replace(/[\p{Cc}\p{Surrogate}\\/]/gu, '_');
    if (bytes.length === 0) throw new UserError('"%1" is empty.', name);
    const file = createHash('sha256').update(bytes).digest('hex');
    await this.deps.storage.write(pathOf(file), bytes);
    return { file, name };
  }

  exists({ file }: StoredFile): Promise<boolean> {
    return this.deps.storage.exists(pathOf(file));
  }

  /** Always as an attachment, so that no file runs as a page of the shop. @throws NotFoundError */
  async send({ upload, url }: DownloadSource): Promise<Response> {
    const bytes = upload && (await this.deps.storage.read(pathOf(upload.file)));
    if (url) return redirect(url);
    if (!upload || !bytes) throw new NotFoundError('This file is missing. Please contact us.');
    const headers = {
      'content-type': 'application/octet-stream',
      'content-length': String(bytes.length),
      'content-disposition': attachment(upload.name),
    };
    return new Response(bytes as Uint8Array<ArrayBuffer>, { headers });
  }
}
