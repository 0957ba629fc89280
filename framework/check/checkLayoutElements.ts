import { currentContext } from '#framework/context';
import { Block, canonicalTemplateId } from '#framework/layout';
import { canonicalId, moduleOfClass } from '#framework/module';
import { childNamed, childrenNamed, descendants, didYouMean, isTrue, SourceError } from '#framework/xml';
import type { SourcePosition, XmlNode } from '#framework/xml';
import { implementationOf, isOfDisabledModule, missingMethod } from './Check';
import type { LayoutScope } from './LayoutScope';
import { MAGENTO_ONLY_BLOCKS } from './magentoOnlyBlocks';

function checkName(node: XmlNode, attribute: string, known: readonly string[]): SourceError[] {
  const name = node.attributes[attribute];
  if (!name || name === '-' || known.includes(name)) return [];
  if (MAGENTO_ONLY_BLOCKS.has(name)) {
    const isRemoval = isTrue(node.attributes['remove']) || node.attributes['display'] === 'false';
    if (attribute === 'before' || attribute === 'after' || isRemoval) return [];
    return [
      new SourceError(node, `Magento's block "${name}" has no counterpart, so this would have no effect.`),
    ];
  }
  return [
    new SourceError(node, `No layout declares a block or container "${name}".${didYouMean(name, known)}`),
  ];
}

export function checkTemplateId(scope: LayoutScope, id: string, at: () => SourcePosition): SourceError[] {
  if (scope.hasTemplate(id) || isOfDisabledModule(id)) return [];
  return [new SourceError(at(), `There is no template "${id}".${didYouMean(id, scope.templateIds)}`)];
}

/** The elements that give a block a template, with the id that each gives. */
function templateChoices(node: XmlNode): [XmlNode, string | undefined][] {
  const args = childrenNamed(childNamed(node, 'arguments'), 'argument');
  const actions = childrenNamed(node, 'action').filter(
    (action) => action.attributes['method'] === 'setTemplate',
  );
  const holders = [
    ...args.filter((argument) => argument.attributes['name'] === 'template'),
    ...actions.flatMap((action) => childNamed(action, 'argument') ?? []),
  ];
  return [
    [node, node.attributes['template']],
    ...holders.map((holder): [XmlNode, string] => [holder, holder.text]),
  ];
}

function checkBlock(scope: LayoutScope, node: XmlNode): SourceError[] {
  const className = scope.classOf(node);
  const type = implementationOf(scope.area, className);
  if (!type) return [];
  if (type !== Block && !(type.prototype instanceof Block)) {
    return [new SourceError(node, `${className} does not extend Block.`)];
  }
  const { classes } = currentContext().runtime.container(scope.area).config;
  const module = moduleOfClass(classes.nameOf(type) ?? '');
  const templates = templateChoices(node).flatMap(([holder, id]) =>
    id ? checkTemplateId(scope, canonicalTemplateId(id, module), () => holder) : [],
  );
  const actions = childrenNamed(node, 'action').flatMap((action) => {
    const method = action.attributes['method'] ?? '';
    return /^set[A-Z]/.test(method) ? [] : missingMethod(scope.area, className, method, action);
  });
  return [...templates, ...actions];
}

function checkUiComponent(node: XmlNode): SourceError[] {
  const { viewXml } = currentContext().runtime.registry;
  const names = viewXml
    .filter((file) => file.kind === 'ui_component')
    .map((file) => file.path.replace('.xml', ''));
  const name = node.attributes['name'] ?? '';
  return names.includes(name)
    ? []
    : [new SourceError(node, `There is no UI component "${name}".${didYouMean(name, names)}`)];
}

function checkAsset(scope: LayoutScope, node: XmlNode): SourceError[] {
  const { src = '', src_type: type } = node.attributes;
  const id = canonicalId(src).replace('::', '/');
  const isOwnFile = !['url', 'controller'].includes(type ?? '') && !/^(https?:)?\/\/|^\{\{/.test(src);
  if (!isOwnFile || scope.assetIds.includes(id) || isOfDisabledModule(id)) return [];
  return [new SourceError(node, `There is no static file "${src}".${didYouMean(id, scope.assetIds)}`)];
}

/** Looks at each element by itself: whatever it names must exist on some page. */
export function checkLayoutElements(scope: LayoutScope): SourceError[] {
  const names = scope.declared('name');
  const siblings = [...names, ...scope.declared('as')];
  const byTag: Record<string, (node: XmlNode) => SourceError[]> = {
    block: (node) => checkBlock(scope, node),
    referenceBlock: (node) => [...checkName(node, 'name', names), ...checkBlock(scope, node)],
    referenceContainer: (node) => checkName(node, 'name', names),
    move: (node) => [...checkName(node, 'element', names), ...checkName(node, 'destination', names)],
    uiComponent: checkUiComponent,
  };
  for (const tag of ['css', 'script', 'link', 'font']) byTag[tag] = (node) => checkAsset(scope, node);

  return scope.ownFiles
    .flatMap(({ root }) => descendants(root))
    .flatMap((node) => [
      ...(byTag[node.tag]?.(node) ?? []),
      ...checkName(node, 'before', siblings),
      ...checkName(node, 'after', siblings),
    ]);
}
