import { log } from '#framework/context';
import { argument, pool, type Deps } from '#framework/di';
import { canonicalClassName } from '#framework/module';
import type { Directive, DirectiveParameters } from '../../Api/Content';
import { renderBlock } from '../renderBlock';

/** Prints one of the allowed `classes` with its own template. Without a class it prints the `defaultClass`. */
export default class BlockDirective implements Directive {
  static inject = { classes: pool<string>(), defaultClass: argument('') };
  constructor(private readonly deps: Deps<typeof BlockDirective>) {}

  readonly gives = 'html';

  async render({ class: written, template: _template, ...parameters }: DirectiveParameters): Promise<string> {
    const className = canonicalClassName(written ?? this.deps.defaultClass);
    const allowed = Object.values(this.deps.classes).map(canonicalClassName);
    if (allowed.includes(className)) return renderBlock(className, parameters);

    log().warn({ className }, 'Content names a block class that is not on the allow-list');
    return '';
  }
}
