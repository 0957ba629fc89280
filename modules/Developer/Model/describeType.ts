import { injectMapOf, interceptedMethods, type Container, type TypeDefinition } from '#framework/di';
import { argumentType, childrenNamed, type SourcePosition, type XmlNode } from '#framework/xml';

export function at({ file, line }: SourcePosition): string {
  return `${file}:${line}`;
}

function describeArgument(container: Container, node: XmlNode, indent: string): string[] {
  const type = argumentType(node);
  const isVirtual =
    type === 'object' && container.config.has(node.text) && container.define(node.text).isVirtual;
  const value = [type, node.text, isVirtual ? '(virtual type)' : ''].filter(Boolean).join(' ');
  const items = childrenNamed(node, 'item').flatMap((item) =>
    describeArgument(container, item, `${indent}  `),
  );
  return [`${indent}${node.attributes['name']}: ${value}  ${at(node)}`, ...items];
}

function describeArguments(container: Container, definition: TypeDefinition): string[] {
  return Object.entries(injectMapOf(definition.implementation)).flatMap(([name, wanted]) => {
    const configured = definition.arguments.find((node) => node.attributes['name'] === name);
    if (configured) return describeArgument(container, configured, '  ');
    if (typeof wanted === 'function') {
      return [`  ${name}: object ${container.define(wanted).name}  (by its type)`];
    }
    if (wanted.kind !== 'argument') {
      return [`  ${name}: ${wanted.kind} ${container.define(wanted.token).name}`];
    }
    return [`  ${name}: ${wanted.required ? 'MISSING' : `${JSON.stringify(wanted.fallback)}  (default)`}`];
  });
}

type PluginHooks = { name: string; hooks: string[] }[];

/** The calls that one call of a method makes, in order. An around encloses the plugins after it. */
function callOrder(plugins: PluginHooks, indent: string): string[] {
  const aroundAt = plugins.findIndex(({ hooks }) => hooks.includes('around'));
  const segment = aroundAt === -1 ? plugins : plugins.slice(0, aroundAt + 1);
  const calls = (hook: string): string[] =>
    segment.filter(({ hooks }) => hooks.includes(hook)).map(({ name }) => `${indent}${hook} ${name}`);
  const inner =
    aroundAt === -1 ? [`${indent}the method`] : callOrder(plugins.slice(aroundAt + 1), `${indent}  `);
  return [...calls('before'), ...calls('around'), ...inner, ...calls('after')];
}

function describePlugins(container: Container, definition: TypeDefinition): string[] {
  const plugins = definition.plugins.map((plugin) => ({
    ...plugin,
    methods: interceptedMethods(container.define(plugin.type, plugin.position).implementation),
  }));
  const methods = new Set(plugins.flatMap((plugin) => plugin.methods.map(({ method }) => method)));
  const chains = [...methods].flatMap((method) => {
    const hooks = plugins.map(({ name, methods: own }) => ({
      name,
      hooks: own.filter((entry) => entry.method === method).map(({ hook }) => hook),
    }));
    return [`  ${method}()`, ...callOrder(hooks, '    ')];
  });
  const list = plugins.map(
    ({ name, type, sortOrder, position }) => `  ${name} (${sortOrder}) ${type}  ${at(position)}`,
  );
  return [...list, ...chains];
}

export function describeType(container: Container, name: string): string[] {
  const definition = container.define(name);
  const realClass = container.config.classes.nameOf(definition.implementation);
  const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? [title, ...lines] : []);
  const preferences = container.config.preferenceChain(name);
  return [
    name,
    ...section(
      'Preference',
      preferences.map((node) => `  ${node.attributes['type']}  ${at(node)}`),
    ),
    definition.isVirtual ? `Virtual type, built as ${realClass}` : `Built as ${realClass}`,
    definition.shared ? 'One shared instance' : 'A new instance each time',
    ...section('Arguments', describeArguments(container, definition)),
    ...section('Plugins', describePlugins(container, definition)),
  ];
}
