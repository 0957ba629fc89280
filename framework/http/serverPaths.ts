import { HEALTH_PATH } from './protocol';
import { ADMIN_PATH } from './url';

/** What is answered before any URL rewrite is looked up. One that ends in a slash stands for all below it. */
export const SERVER_PATHS: readonly string[] = [
  HEALTH_PATH,
  ADMIN_PATH,
  `${ADMIN_PATH}/`,
  'rest/',
  'static/',
  'media/cache/',
  'media/catalog/product/',
  '_next/',
];

/** Whether no page could be reached at this path, which has no leading slash. */
export function isServerPath(path: string): boolean {
  return SERVER_PATHS.some((own) => (own.endsWith('/') ? path.startsWith(own) : path === own));
}
