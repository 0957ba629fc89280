import { log, perRequest, asyncVariable } from '#framework/context';
import { pool, type Deps } from '#framework/di';
import { escapeHtml } from '#framework/http';
import type { Content, Directive } from '../Api/Content';
import { parseContent, type ParsedDirective } from './directives';
import { placeholder, sanitizeContent } from './sanitizeContent';

const MAX_DEPTH = 6;
/** Blocks that each include several others multiply, however shallow they are. */
const MAX_CONTENTS_PER_REQUEST = 200;

const enclosingOwners = asyncVariable<readonly string[]>();
const usage = perRequest(() => ({ contents: 0 }));

export default class ContentRenderer implements Content {
  static inject = { directives: pool<Directive>() };
  constructor(private readonly deps: Deps<typeof ContentRenderer>) {}

  async render(html: string, owner: string): Promise<string> {
    if (html.trim() === '') return '';

    const enclosing = enclosingOwners.get() ?? [];
    const isRunaway = enclosing.includes(owner) || enclosing.length >= MAX_DEPTH;
    if (isRunaway || ++usage().contents > MAX_CONTENTS_PER_REQUEST) {
      log().warn({ owner, enclosing }, 'Content that includes itself, or too much else, was left out');
      return '';
    }

    const pieces: string[] = [];
    const parts = await enclosingOwners.run([...enclosing, owner], () =>
      Promise.all(
        parseContent(html).map((part) => (typeof part === 'string' ? part : this.evaluate(part, pieces))),
      ),
    );
    return sanitizeContent(parts.join(''), pieces);
  }

  private async evaluate({ name, parameters, source }: ParsedDirective, pieces: string[]): Promise<string> {
    const { directives } = this.deps;
    const directive = Object.hasOwn(directives, name) ? directives[name] : undefined;
    if (!directive) return source;

    const result = await directive.render(parameters);
    return directive.gives === 'text' ? escapeHtml(result) : placeholder(pieces.push(result) - 1);
  }
}
