import { tagPage } from '#framework/cache';
import { currentStore, requestSlot } from '#framework/context';
import type { Deps } from '#framework/di';
import { decodePathSegment, forward, type HttpRequest, type Result, type Router } from '#framework/http';
import { UrlRewrites } from '../Api/UrlRewrites';
import { pathTag, redirectTo } from './paths';

const hasLooked = requestSlot<boolean>('URL rewrite look-up');

/** Looks up the path that the visitor asked for. Where that is forwarded to is never rewritten again. */
export default class RewriteRouter implements Router {
  static inject = { rewrites: UrlRewrites };
  constructor(private readonly deps: Deps<typeof RewriteRouter>) {}

  async match(request: HttpRequest): Promise<Result | undefined> {
    if (hasLooked.find()) return undefined;
    hasLooked.set(true);

    const path = request.path.split('/').map(decodePathSegment).join('/');
    tagPage([pathTag(currentStore().id, path)]);
    const rewrite = await this.deps.rewrites.find(path);
    if (!rewrite) return undefined;
    if (rewrite.redirectType !== 0) return redirectTo(rewrite.targetPath, rewrite.redirectType, request);

    const [route = '', search] = rewrite.targetPath.split('?');
    return forward(route, Object.fromEntries(new URLSearchParams(search)));
  }
}
