import { canonicalClassName } from '#framework/module';
import type { Token } from './inject';

/** Class names as XML spells them, both ways. */
export class ClassIndex {
  private readonly byName = new Map<string, Token>();
  private readonly byClass = new Map<Token, string>();

  /** A file's class is its default export, or the export named like the file. */
  constructor(classFiles: Readonly<Record<string, Record<string, unknown>>>) {
    for (const [name, exported] of Object.entries(classFiles)) {
      const shortName = name.slice(name.lastIndexOf('\\') + 1);
      const value = exported['default'] ?? exported[shortName];
      if (typeof value !== 'function') continue;
      this.byName.set(name, value as Token);
      if (!this.byClass.has(value as Token)) this.byClass.set(value as Token, name);
    }
  }

  /** The canonical spelling. Magento's `FooInterface` is the contract `Foo`. */
  normalize(className: string): string {
    const name = canonicalClassName(className);
    const found = this.byName.get(name) ?? this.byName.get(name.replace(/Interface$/, ''));
    return (found && this.byClass.get(found)) ?? name;
  }

  find(className: string): Token | undefined {
    return this.byName.get(this.normalize(className));
  }

  nameOf(token: Token): string | undefined {
    return this.byClass.get(token);
  }

  names(): string[] {
    return [...this.byName.keys()];
  }

  /** The names of a class and the classes it extends, most distant first. */
  lineage(token: Token): string[] {
    const names: string[] = [];
    for (let current = token; current; current = Object.getPrototypeOf(current) as Token) {
      const name = this.byClass.get(current);
      if (name) names.unshift(name);
    }
    return names;
  }
}
