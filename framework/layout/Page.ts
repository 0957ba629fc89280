import type { Block } from './Block';
import type { DocumentElement, Head } from './merge/readHead';

/** The page being built: its head, its body classes and its blocks. @api */
export class Page {
  /** Plain text. */
  title = '';
  readonly metas = new Map<string, Record<string, string>>();
  readonly links: Record<string, string>[] = [];
  readonly bodyClasses = new Set<string>();
  readonly attributes: Head['attributes'] = { html: new Map(), head: new Map(), body: new Map() };
  readonly blocks = new Map<string, Block>();

  /** An `og:` or `product:` name becomes a `property`. Empty content leaves the tag out. */
  setMeta(name: string, content: string): void {
    this.metas.set(name, { [/^(og|product):/.test(name) ? 'property' : 'name']: name, content });
  }

  /** @example page.addLink({ rel: 'canonical', href }) */
  addLink(attributes: Record<string, string>): void {
    this.links.push(attributes);
  }

  setAttribute(element: DocumentElement, name: string, value: string): void {
    this.attributes[element].set(name, value);
  }

  /** Undefined when the layout has removed the block. */
  block<Type extends Block = Block>(name: string): Type | undefined {
    return this.blocks.get(name) as Type | undefined;
  }
}
