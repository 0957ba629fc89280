import { currentContext } from '#framework/context';
import { injectMapOf, interceptedMethods, type Token } from '#framework/di';
import type { Area } from '#framework/module';
import { argumentType, childNamed, childrenNamed, descendants, didYouMean } from '#framework/xml';
import { scalarArgument, SourceError, type XmlNode } from '#framework/xml';
import { implementationOf, methodsOf, missingMethod, mistakesOf } from './Check';
import { areaOfEtcFile, etcFilesNamed, everyElement } from './xmlFiles';

/** The class that a `<type>` names, and every class that extends it: its configuration reaches them all. */
function configuredClasses(area: Area, node: XmlNode): Token[] {
  const { classes } = currentContext().runtime.container(area).config;
  const name = node.attributes['name'] ?? '';
  const named = classes.find(name) ?? implementationOf(area, name);
  if (!named) return [];
  const all = classes.names().flatMap((other) => classes.find(other) ?? []);
  return [named, ...all.filter((other) => other.prototype instanceof named)];
}

function checkArguments(node: XmlNode, types: readonly Token[]): SourceError[] {
  const known = types.flatMap((type) => Object.keys(injectMapOf(type)));
  return childrenNamed(childNamed(node, 'arguments'), 'argument').flatMap((argument) => {
    const name = argument.attributes['name'] ?? '';
    if (known.includes(name)) return [];
    const problem = `${node.attributes['name']} has no argument "${name}".${didYouMean(name, known)}`;
    return [new SourceError(argument, problem)];
  });
}

function checkPlugin(area: Area, plugin: XmlNode, target: string, types: readonly Token[]): SourceError[] {
  const type = implementationOf(area, plugin.attributes['type'] ?? '');
  if (!type) return [];
  const hooks = interceptedMethods(type);
  if (hooks.length === 0) {
    return [new SourceError(plugin, `${plugin.attributes['type']} has no before, around or after method.`)];
  }
  const methods = types.flatMap(methodsOf);
  return hooks
    .filter(({ method }) => !methods.includes(method))
    .map(({ hook, method }) => {
      const problem = `The plugin has a hook ${hook} "${method}", but ${target} has no such method.`;
      return new SourceError(plugin, problem + didYouMean(method, methods));
    });
}

function checkType(area: Area, node: XmlNode): SourceError[] {
  const types = configuredClasses(area, node);
  if (types.length === 0) return [];
  const plugins = childrenNamed(node, 'plugin');
  const name = node.attributes['name'] ?? '';
  return [
    ...checkArguments(node, types),
    ...plugins.flatMap((plugin) => checkPlugin(area, plugin, name, types)),
  ];
}

/** A plugin that no file ever gives a type is most likely a misspelled attempt to change another. */
function checkPluginNames(): SourceError[] {
  const plugins = etcFilesNamed('di.xml')
    .flatMap(({ root }) => descendants(root))
    .filter((node) => node.tag === 'plugin');
  const declared = plugins
    .filter((node) => node.attributes['type'])
    .map((node) => node.attributes['name'] ?? '');
  return plugins.flatMap((node) => {
    const name = node.attributes['name'] ?? '';
    const hint = declared.includes(name) ? '' : didYouMean(name, declared);
    return hint ? [new SourceError(node, `No plugin is named "${name}".${hint}`)] : [];
  });
}

export function checkDi(): SourceError[] {
  const { runtime } = currentContext();
  const inFiles = etcFilesNamed('di.xml').flatMap((file) => {
    const area = areaOfEtcFile(file);
    const { config } = runtime.container(area);
    return file.root.children.flatMap((node) =>
      node.tag === 'preference'
        ? mistakesOf(() => config.preferenceChain(config.classes.normalize(node.attributes['for'] ?? '')))
        : checkType(area, node),
    );
  });
  return [...inFiles, ...checkPluginNames()];
}

export function checkScalars(): SourceError[] {
  return everyElement()
    .filter((node) => ['boolean', 'number'].includes(argumentType(node)) && node.children.length === 0)
    .flatMap((node) => mistakesOf(() => scalarArgument(node, [])));
}

export function checkObservers(): SourceError[] {
  return etcFilesNamed('events.xml').flatMap((file) =>
    descendants(file.root)
      .filter((node) => node.tag === 'observer' && node.attributes['instance'])
      .flatMap((node) =>
        missingMethod(areaOfEtcFile(file), node.attributes['instance'] ?? '', 'execute', node),
      ),
  );
}
