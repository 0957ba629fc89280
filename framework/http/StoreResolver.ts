import type { StoreView } from '#framework/context';
import type { HttpRequest } from './HttpRequest';

/** Chooses the store view that a request, job or command starts in. @api */
export abstract class StoreResolver {
  abstract defaultStore(): Promise<StoreView>;
  /** An active store view. */
  abstract byCode(code: string): Promise<StoreView | undefined>;
  /** It also takes the store's base path off `request.path`. */
  abstract forRequest(request: HttpRequest): Promise<StoreView>;
}
