import { didYouMean, requiredAttribute, SourceError, type SourcePosition } from '#framework/xml';
import { argumentValue } from './argumentValue';
import type { DiConfig, TypeDefinition } from './DiConfig';
import type { Factory, Injection, InjectMap, Token } from './inject';
import { intercept } from './intercept';
import { lazyProxy } from './lazyProxy';

type Overrides = Record<string, unknown>;

/** Builds the objects of one area. Inject it only to build classes whose names come from XML. @api */
export class Container {
  private readonly definitions = new Map<string | Token, TypeDefinition>();
  private readonly instances = new Map<string | Token, object>();
  private readonly building: TypeDefinition[] = [];

  constructor(readonly config: DiConfig) {}

  get<T>(token: Token<T>): T {
    if (token === (Container as Token)) return this as unknown as T;
    return this.instanceOf(this.define(token)) as T;
  }

  create<T>(token: Token<T>, overrides: Overrides = {}): T {
    return this.build(this.define(token), overrides) as T;
  }

  /** A class or virtual type by name. `X\Proxy` and `XFactory` exist for every `X`. */
  getNamed<T = unknown>(name: string, askedAt?: SourcePosition): T {
    return (this.generated(name, askedAt) ?? this.instanceOf(this.define(name, askedAt))) as T;
  }

  /** The one shared instance, even of a type that is declared `shared="false"`. */
  sharedNamed<T = unknown>(name: string, askedAt?: SourcePosition): T {
    return (this.generated(name, askedAt) ?? this.sharedInstance(this.define(name, askedAt))) as T;
  }

  createNamed<T = unknown>(name: string, overrides: Overrides = {}, askedAt?: SourcePosition): T {
    return (this.generated(name, askedAt) ?? this.build(this.define(name, askedAt), overrides)) as T;
  }

  /** What would be built for a class or a name. */
  define(type: string | Token, askedAt?: SourcePosition): TypeDefinition {
    let definition = this.definitions.get(type);
    if (!definition) {
      const name = typeof type === 'string' ? type : this.config.classes.nameOf(type);
      definition = name === undefined ? unconfigured(type as Token) : this.config.define(name, askedAt);
      this.definitions.set(type, definition);
    }
    return definition;
  }

  private generated(name: string, askedAt: SourcePosition | undefined): object | undefined {
    if (!name.endsWith('Proxy') && !name.endsWith('Factory')) return undefined;
    const [, base, suffix] = /^(.+?)(\\Proxy|Factory)$/.exec(name) ?? [];
    if (!base || this.config.has(this.config.classes.normalize(name))) return undefined;
    const definition = this.define(base, askedAt);
    return suffix === 'Factory' ? this.factoryOf(definition) : lazyProxy(() => this.instanceOf(definition));
  }

  private factoryOf(definition: TypeDefinition): Factory<object> {
    return { create: (overrides = {}) => this.build(definition, overrides) };
  }

  private instanceOf(definition: TypeDefinition): object {
    return definition.shared ? this.sharedInstance(definition) : this.build(definition, {});
  }

  private sharedInstance(definition: TypeDefinition): object {
    const key = definition.isVirtual ? definition.name : definition.implementation;
    let instance = this.instances.get(key);
    if (!instance) {
      instance = this.build(definition, {});
      this.instances.set(key, instance);
    }
    return instance;
  }

  private build(definition: TypeDefinition, overrides: Overrides): object {
    if (this.building.includes(definition)) {
      const path = [...this.building, definition].map((step) => step.name).join(' -> ');
      throw new Error(`These classes need each other: ${path}. Inject one of them with lazy().`);
    }
    this.building.push(definition);
    try {
      const Implementation = definition.implementation as unknown as new (deps: object) => object;
      const instance = new Implementation(this.dependenciesOf(definition, overrides));
      if (definition.plugins.length > 0) this.applyPlugins(instance, definition);
      return instance;
    } finally {
      this.building.pop();
    }
  }

  private applyPlugins(instance: object, definition: TypeDefinition): void {
    const plugins = definition.plugins.map(({ type, position }) => ({
      implementation: this.define(type, position).implementation,
      instance: () => this.getNamed<object>(type, position),
    }));
    intercept(instance, plugins);
  }

  private dependenciesOf(definition: TypeDefinition, overrides: Overrides): object {
    const inject = injectMapOf(definition.implementation);
    const deps: Overrides = { ...overrides };
    for (const node of definition.arguments) {
      const name = requiredAttribute(node, 'name');
      if (!(name in inject)) {
        const hint = didYouMean(name, Object.keys(inject));
        throw new SourceError(node, `${definition.name} has no argument "${name}".${hint}`);
      }
      if (name in deps) continue;
      const value = argumentValue(node, this);
      deps[name] = isPool(inject[name]) ? withoutNulls(value) : value;
    }
    for (const [name, wanted] of Object.entries(inject)) {
      if (deps[name] === undefined) deps[name] = this.supply(wanted, name, definition);
    }
    return deps;
  }

  private supply(wanted: Token | Injection | undefined, name: string, owner: TypeDefinition): unknown {
    if (wanted === undefined) {
      throw new Error(`${owner.name} injects "${name}", which is undefined. Look for an import cycle.`);
    }
    if (typeof wanted === 'function') return this.get(wanted);
    if (wanted.kind === 'argument') {
      if (wanted.required) throw new Error(`${owner.name} needs the argument "${name}". Set it in di.xml.`);
      return wanted.fallback;
    }
    if (wanted.kind === 'optional') {
      // Only the classes of enabled modules have names.
      return this.config.classes.nameOf(wanted.token) === undefined ? undefined : this.get(wanted.token);
    }
    if (wanted.kind === 'factory') return this.factoryOf(this.define(wanted.token));
    return lazyProxy(() => this.get(wanted.token) as object);
  }
}

export function injectMapOf(implementation: Token): InjectMap {
  return (implementation as { inject?: InjectMap }).inject ?? {};
}

function isPool(wanted: Token | Injection | undefined): boolean {
  return typeof wanted === 'object' && wanted.kind === 'argument' && wanted.isPool === true;
}

function withoutNulls(items: unknown): unknown {
  if (typeof items !== 'object') return items;
  return Object.fromEntries(Object.entries(items ?? {}).filter(([, item]) => item !== null));
}

/** A class outside every module has no name, so no XML can speak of it. */
function unconfigured(implementation: Token): TypeDefinition {
  const { name } = implementation;
  return { name, isVirtual: false, implementation, shared: true, arguments: [], plugins: [] };
}
