import type { Result } from '#framework/http';
import { page } from '#framework/layout';

/** It leaves out the `default` handle, so that nothing a module adds to the admin can show before sign-in. */
export function signedOutPage(options: Parameters<typeof page>[0]): Result {
  const result = page(options);
  result.handles.splice(result.handles.indexOf('default'), 1);
  return result;
}
