import { currentRequest, url } from '#framework/http';
import { Block } from '#framework/layout';

interface LinkData {
  label: string;
  href: string;
  isCurrent: boolean;
  attributes: Record<string, string>;
}

const COMPLETE_URL = /^(https?:|mailto:|tel:|\/|#)/;

function withoutDefaultAction(path: string): string {
  return path.replace(/(\/index)*\/?$/, '');
}

/** An item of a list of links. Arguments: `label`, `path`, `title`, `class`, `target`, `attributes`, `sortOrder`. */
export default class Link extends Block {
  static template = 'Cerise_Theme::element/link';

  load(): LinkData {
    const {
      label = '',
      path = '',
      title,
      target,
      class: className,
    } = this.arguments as Record<string, string>;
    const href = COMPLETE_URL.test(path) ? path : url(path);
    const here = currentRequest.get().url.pathname;
    const given = Object.entries({ title, target, className, ...(this.arguments['attributes'] as object) });
    return {
      label,
      href,
      isCurrent: withoutDefaultAction(href) === withoutDefaultAction(here),
      attributes: Object.fromEntries(given.filter((entry): entry is [string, string] => Boolean(entry[1]))),
    };
  }
}
