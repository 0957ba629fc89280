import {
  childNamed,
  childrenNamed,
  didYouMean,
  isTrue,
  mergeArguments,
  mergeXml,
  requiredAttribute,
  SourceError,
  type SourcePosition,
  type XmlNode,
} from '#framework/xml';
import type { ClassIndex } from './ClassIndex';
import type { Token } from './inject';

const IDENTITIES = {
  preference: 'for',
  type: 'name',
  virtualType: 'name',
  argument: 'name',
  item: 'name',
  plugin: 'name',
};

interface PluginConfig {
  name: string;
  type: string | undefined;
  sortOrder: number;
  disabled: boolean;
  position: SourcePosition;
}

interface TypeConfig {
  /** Set for a virtual type. */
  base?: string;
  shared?: boolean;
  arguments: Map<string, XmlNode>;
  plugins: Map<string, PluginConfig>;
  position: SourcePosition;
}

/** How to build one class or virtual type. */
export interface TypeDefinition {
  name: string;
  isVirtual: boolean;
  implementation: Token;
  shared: boolean;
  arguments: XmlNode[];
  /** Enabled plugins, in order. */
  plugins: (PluginConfig & { type: string })[];
}

/** The merged `di.xml` of one area. */
export class DiConfig {
  private readonly preferences = new Map<string, XmlNode>();
  private readonly types = new Map<string, TypeConfig>();

  /** @param scopes The global files, then the area's. */
  constructor(
    readonly classes: ClassIndex,
    scopes: readonly (readonly XmlNode[])[],
  ) {
    for (const roots of scopes) {
      const normalized = roots.map((root) => this.normalizeNames(root));
      for (const node of mergeXml(normalized, IDENTITIES).children) {
        if (node.tag === 'preference') this.preferences.set(requiredAttribute(node, 'for'), node);
        else this.readType(node);
      }
    }
  }

  has(name: string): boolean {
    return this.types.get(name)?.base !== undefined || this.classes.find(name) !== undefined;
  }

  /** Every class and virtual type. */
  names(): string[] {
    const virtual = [...this.types].filter(([, type]) => type.base).map(([name]) => name);
    return [...this.classes.names(), ...virtual];
  }

  /** The `<preference>` elements that lead from a name to what is built for it. */
  preferenceChain(name: string): XmlNode[] {
    const chain: XmlNode[] = [];
    let node = this.preferences.get(name);
    while (node && node.attributes['type'] !== node.attributes['for']) {
      if (chain.includes(node)) throw new SourceError(node, `The preferences for "${name}" form a cycle.`);
      chain.push(node);
      node = this.preferences.get(requiredAttribute(node, 'type'));
    }
    return chain;
  }

  /** @param askedAt Where the name was written, for the error when it names nothing. */
  define(requested: string, askedAt?: SourcePosition): TypeDefinition {
    const requestedName = this.classes.normalize(requested);
    const preference = this.preferenceChain(requestedName).at(-1);
    const name = preference?.attributes['type'] ?? requestedName;
    const { implementation, virtualNames } = this.findImplementation(name, preference ?? askedAt);
    const lineage = [...this.classes.lineage(implementation), ...virtualNames];
    const configs = lineage.flatMap((ancestor) => this.types.get(ancestor) ?? []);

    let inherited: XmlNode[] = [];
    const plugins = new Map<string, PluginConfig>();
    for (const config of configs) {
      inherited = mergeArguments(inherited, [...config.arguments.values()]);
      for (const plugin of config.plugins.values()) overridePlugin(plugins, plugin);
    }
    const enabled = [...plugins.values()].filter(isActive);
    return {
      name,
      isVirtual: virtualNames.length > 0,
      implementation,
      shared: this.types.get(name)?.shared ?? true,
      arguments: inherited,
      plugins: enabled.sort((first, second) => first.sortOrder - second.sortOrder),
    };
  }

  private findImplementation(
    name: string,
    askedAt: SourcePosition | undefined,
  ): { implementation: Token; virtualNames: string[] } {
    const virtualNames: string[] = [];
    let current = name;
    let position = askedAt;
    for (let type = this.types.get(current); type?.base; type = this.types.get(current)) {
      if (virtualNames.includes(current)) {
        throw new SourceError(type.position, `The virtual type "${current}" is based on itself.`);
      }
      virtualNames.unshift(current);
      current = type.base;
      position = type.position;
    }
    const implementation = this.classes.find(current);
    if (implementation) return { implementation, virtualNames };

    const problem = `There is no class or virtual type "${current}".${didYouMean(current, this.names())}`;
    throw position ? new SourceError(position, problem) : new Error(problem);
  }

  private normalizeNames(root: XmlNode): XmlNode {
    const children = root.children.map((node) => {
      const attributes = { ...node.attributes };
      for (const key of ['name', 'for', 'type']) {
        if (attributes[key]) attributes[key] = this.classes.normalize(attributes[key]);
      }
      return { ...node, attributes };
    });
    return { ...root, children };
  }

  private readType(node: XmlNode): void {
    const name = requiredAttribute(node, 'name');
    const config: TypeConfig = this.types.get(name) ?? {
      arguments: new Map(),
      plugins: new Map(),
      position: node,
    };
    this.types.set(name, config);

    const { type, shared } = node.attributes;
    if (node.tag === 'virtualType' && type) config.base = type;
    if (shared !== undefined) config.shared = isTrue(shared);
    for (const child of childrenNamed(childNamed(node, 'arguments'), 'argument')) {
      config.arguments.set(requiredAttribute(child, 'name'), child);
    }
    for (const child of childrenNamed(node, 'plugin')) {
      overridePlugin(config.plugins, {
        name: requiredAttribute(child, 'name'),
        type: child.attributes['type'],
        sortOrder: Number(child.attributes['sortOrder'] ?? 0),
        disabled: isTrue(child.attributes['disabled']),
        position: child,
      });
    }
  }
}

function overridePlugin(plugins: Map<string, PluginConfig>, plugin: PluginConfig): void {
  plugins.set(plugin.name, { ...plugin, type: plugin.type ?? plugins.get(plugin.name)?.type });
}

function isActive(plugin: PluginConfig): plugin is PluginConfig & { type: string } {
  return plugin.type !== undefined && !plugin.disabled;
}
