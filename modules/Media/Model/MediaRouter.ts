import type { Deps } from '#framework/di';
import type { HttpRequest, Router } from '#framework/http';
import { extensionOf, MIME_TYPES, parseRenditionPath } from './picturePaths';
import Renditions from './Renditions';

const PREFIX = 'media/';

/** Answers for a picture that the front server did not find on disk. */
export default class MediaRouter implements Router {
  static inject = { renditions: Renditions };
  constructor(private readonly deps: Deps<typeof MediaRouter>) {}

  async match(request: HttpRequest): Promise<Response | undefined> {
    // A category may be called Media, so only these two folders are claimed.
    if (!request.isSafe || !/^media\/(cache|catalog\/product)\//.test(request.path)) return undefined;
    const wanted = parseRenditionPath(request.path.slice(PREFIX.length));
    const bytes = wanted && (await this.deps.renditions.get(wanted.file, wanted.rendition));
    if (!bytes) {
      return new Response('There is no such picture.\n', {
        status: 404,
        headers: { 'cache-control': 'no-store' },
      });
    }
    return new Response(new Uint8Array(bytes), {
      headers: {
        'content-type': MIME_TYPES[extensionOf(request.path)],
        'cache-control': 'public, max-age=31536000, immutable',
      },
    });
  }
}
