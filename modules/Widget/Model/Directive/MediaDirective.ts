import type { Directive, DirectiveParameters } from '../../Api/Content';

export default class MediaDirective implements Directive {
  readonly gives = 'text';

  render({ url = '' }: DirectiveParameters): string {
    return `/media/${url.replace(/^\/+/, '')}`;
  }
}
