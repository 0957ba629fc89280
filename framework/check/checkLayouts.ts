import { distance } from 'fastest-levenshtein';
import { currentContext } from '#framework/context';
import { Block, canonicalTemplateId, flatten, LayoutMerger, templateIdOf } from '#framework/layout';
import { BASE_THEME, moduleOfClass, type ViewXmlFile } from '#framework/module';
import { childrenNamed, collectMistakes, didYouMean, SourceError, type XmlNode } from '#framework/xml';
import type { CheckInput } from './Check';
import { checkLayoutElements, checkTemplateId } from './checkLayoutElements';
import { actionHandles } from './checkRoutes';
import { LayoutScope } from './LayoutScope';

/** Handles that Magento's admin layouts include for things that are always present here. */
const BUILT_IN_HANDLES = ['default', 'styles', 'editor'];
const TYPO_DISTANCE = 2;

function handleOf(file: ViewXmlFile): string {
  return file.path.replace(/^.*\//, '').replace(/\.xml$/, '');
}

/** Controllers may invent handles, so only a name that nearly matches a known one counts as a mistake. */
function checkHandles(scope: LayoutScope): SourceError[] {
  const updatesOf = (files: ViewXmlFile[]): XmlNode[] =>
    files.flatMap(({ root }) => childrenNamed(root, 'update'));
  const withFiles = [...BUILT_IN_HANDLES, ...scope.knownFiles.map(handleOf)];
  const included = updatesOf(scope.knownFiles).map((node) => node.attributes['handle']);
  const used = ['default', ...actionHandles(scope.area)];

  const updates = updatesOf(scope.ownFiles).flatMap((node) => {
    const handle = node.attributes['handle'] ?? '';
    if (withFiles.includes(handle) || used.includes(handle)) return [];
    return [new SourceError(node, `No file has the handle "${handle}".${didYouMean(handle, withFiles)}`)];
  });
  const fileNames = scope.ownFiles.flatMap((file) => {
    const handle = handleOf(file);
    if (file.kind !== 'layout' || used.includes(handle) || included.includes(handle)) return [];
    const meant = used.find((other) => distance(handle.toLowerCase(), other) <= TYPO_DISTANCE);
    return meant
      ? [new SourceError(file.root, `No page has the handle "${handle}". Did you mean "${meant}"?`)]
      : [];
  });
  return [...updates, ...fileNames];
}

/** Mistakes that show only when a page's files are put together. */
function checkMergedPage(merger: LayoutMerger, handle: string): SourceError[] {
  const { problems, roots } = merger.merge(['default', handle]);
  const names = flatten(roots).map((node) => node.name);
  return problems.flatMap((problem) => {
    if (problem.kind === 'alias') {
      return [new SourceError(problem, `A sibling already has the alias "${problem.name}".`)];
    }
    if (problem.kind !== 'sibling' || !names.includes(problem.name)) return [];
    return [
      new SourceError(
        problem,
        `"${problem.name}" has another parent, so nothing can be placed next to it here.`,
      ),
    ];
  });
}

function checkMergedPages(scope: LayoutScope): SourceError[] {
  const { viewXml } = currentContext().runtime.registry;
  return collectMistakes(() => {
    const merger = new LayoutMerger(viewXml, scope.area, scope.chain);
    return merger.layouts
      .handles()
      .flatMap((handle) => collectMistakes(() => checkMergedPage(merger, handle)));
  });
}

/** A theme's template that overrides nothing and that nothing names is never printed. */
function checkThemeTemplates(scope: LayoutScope): SourceError[] {
  const { templates, viewXml } = currentContext().runtime.registry;
  const originals = templates.filter((file) => file.theme !== scope.theme).map(templateIdOf);
  const layouts = JSON.stringify(viewXml.filter((file) => file.theme));
  return templates
    .filter((file) => file.theme === scope.theme && !layouts.includes(file.path.replace('.tsx', '')))
    .flatMap((file) => {
      const id = templateIdOf(file);
      const meant = originals.includes(id)
        ? undefined
        : originals.find((other) => distance(id, other) <= TYPO_DISTANCE);
      const problem = `There is no template "${id}" to override. Did you mean "${meant}"?`;
      return meant ? [new SourceError({ file: file.file, line: 1 }, problem)] : [];
    });
}

function checkDefaultTemplates(scopes: readonly LayoutScope[], input: CheckInput): SourceError[] {
  const { classes } = currentContext().runtime.container('global').config;
  return classes.names().flatMap((name) => {
    const type = classes.find(name) as typeof Block;
    if (!(type.prototype instanceof Block) || !type.template || !Object.hasOwn(type, 'template')) return [];
    const { template } = type;
    const id = canonicalTemplateId(template, moduleOfClass(name));
    const [scope] = scopes.filter(({ area }) => (area === 'adminhtml') === name.includes('\\Adminhtml\\'));
    if (!scope || scopes.some((other) => other.hasTemplate(id))) return [];
    return checkTemplateId(scope, id, () => input.locate(name, template));
  });
}

export function checkLayouts(input: CheckInput): SourceError[] {
  const scopes = LayoutScope.all(input);
  const inScopes = scopes.flatMap((scope) => [
    ...checkLayoutElements(scope),
    ...checkHandles(scope),
    ...checkMergedPages(scope),
    ...(scope.theme === BASE_THEME ? [] : checkThemeTemplates(scope)),
  ]);
  return [...inScopes, ...checkDefaultTemplates(scopes, input)];
}
