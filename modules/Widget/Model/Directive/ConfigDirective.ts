import { configValue } from '#framework/config';
import { pool, type Deps } from '#framework/di';
import { baseUrl } from '#framework/http';
import type { Directive, DirectiveParameters } from '../../Api/Content';

/** Prints a setting from the allowed `paths`. One that ends in a slash allows everything below it. */
export default class ConfigDirective implements Directive {
  static inject = { paths: pool<string>() };
  constructor(private readonly deps: Deps<typeof ConfigDirective>) {}

  readonly gives = 'text';

  render({ path = '' }: DirectiveParameters): string {
    const isAllowed = Object.values(this.deps.paths).some((allowed) =>
      allowed.endsWith('/') ? path.startsWith(allowed) : path === allowed,
    );
    if (!isAllowed) return '';
    return path === 'web/unsecure/base_url' ? baseUrl() : (configValue(path) ?? '');
  }
}
