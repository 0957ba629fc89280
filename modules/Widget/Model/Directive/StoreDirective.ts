import { url } from '#framework/http';
import type { Directive, DirectiveParameters } from '../../Api/Content';

const QUERY_PREFIX = '_query_';

export default class StoreDirective implements Directive {
  readonly gives = 'text';

  render({ url: route = '', direct_url: direct, ...others }: DirectiveParameters): string {
    const inQuery = Object.entries(others).filter(([name]) => name.startsWith(QUERY_PREFIX));
    const query = new URLSearchParams(
      inQuery.map(([name, value]) => [name.slice(QUERY_PREFIX.length), value]),
    );
    const path = direct === undefined ? url(route) : url('') + direct.replace(/^[/\\]+/, '');
    return query.size === 0 ? path : `${path}${path.includes('?') ? '&' : '?'}${query}`;
  }
}
