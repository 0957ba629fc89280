import { BASE_THEME, type ViewArea, type ViewFile } from '#framework/module';
import { childNamed, collectMistakes, didYouMean, SourceError, type XmlNode } from '#framework/xml';
import type { Definitions } from './Definitions';
import { missingVariant } from './evaluate';
import { named } from './items';
import { componentElements } from './readNode';
import { ATTRIBUTES } from './settings';
import { UiFiles, type UiSources } from './UiFiles';
import { everyNode, type DeclaredNode } from './UiNode';

function unknownNames(node: XmlNode, definitions: Definitions): SourceError[] {
  const { settings } = definitions.get(node.tag, node);
  const unknown = (at: XmlNode, kind: string, name: string, known: Iterable<string>): SourceError =>
    new SourceError(at, `<${node.tag}> has no ${kind} "${name}".${didYouMean(name, known)}`);
  const attributes = Object.keys(node.attributes)
    .filter((name) => !ATTRIBUTES.includes(name) && !/^(xmlns|xsi:)/.test(name))
    .map((name) => unknown(node, 'attribute', name, ATTRIBUTES));
  const others = (childNamed(node, 'settings')?.children ?? [])
    .filter((setting) => !settings.has(setting.tag))
    .map((setting) => unknown(setting, 'setting', setting.tag, settings.keys()));
  return [...attributes, ...others];
}

function checkElement(node: XmlNode, definitions: Definitions): SourceError[] {
  const children = [...componentElements(node), ...(childNamed(node, 'formElements')?.children ?? [])];
  return [
    ...collectMistakes(() => unknownNames(node, definitions)),
    ...children.flatMap((child) => checkElement(child, definitions)),
  ];
}

function checkVariant(node: DeclaredNode, definitions: Definitions): SourceError[] {
  const { variantBy } = definitions.get(node.tag, node.origins[0]);
  if (!variantBy) return [];
  const variant = named(node.items, variantBy);
  if (!variant) return [new SourceError(node.origins[0], missingVariant(node.name, variantBy))];
  definitions.get(variant.text, variant);
  return [];
}

function checkSource(root: DeclaredNode): SourceError[] {
  const source = root.children.find((child) => child.tag === 'dataSource');
  if (!source) {
    return [new SourceError(root.origins.at(-1) ?? root.origins[0], `"${root.name}" has no <dataSource>.`)];
  }
  return ['dataProvider', 'aclResource']
    .filter((key) => !named(source.items, key))
    .map((key) => new SourceError(source.origins[0], `The data source "${source.name}" needs its <${key}>.`));
}

function checkSpinner(root: DeclaredNode): SourceError[] {
  const spinner = named(root.items, 'spinner');
  const names = everyNode(root).map(({ name }) => name);
  if (!spinner || names.includes(spinner.text)) return [];
  const hint = didYouMean(spinner.text, names);
  return [new SourceError(spinner, `The spinner waits for "${spinner.text}", which does not exist.${hint}`)];
}

function checkMerged(files: UiFiles, name: string): SourceError[] {
  const root = files.find(name);
  if (!root || files.isBase(name)) return [];
  const variants = everyNode(root).flatMap((node) =>
    collectMistakes(() => checkVariant(node, files.definitions)),
  );
  return [...checkSource(root), ...checkSpinner(root), ...variants];
}

/**
 * The mistakes in every UI component file, each alone and merged for each theme.
 * `disabled` are the files of disabled modules: adding to one of their components is no mistake.
 */
export function checkUiComponents(sources: UiSources, disabled: readonly ViewFile[] = []): SourceError[] {
  const areas: ViewArea[] = ['adminhtml', 'frontend'];
  const themes = [...areas.map((area) => ({ area, id: BASE_THEME })), ...sources.themes];
  const problems = themes.flatMap(({ area, id }) =>
    collectMistakes(() => {
      const files = new UiFiles(sources, area, id);
      const own = sources.viewXml.filter((file) => file.kind === 'ui_component');
      const names = files.names().filter((name) => !disabled.some(({ path }) => path === `${name}.xml`));
      return [
        ...own.flatMap(({ root }) => checkElement(root, files.definitions)),
        ...names.flatMap((name) => collectMistakes(() => checkMerged(files, name))),
      ];
    }),
  );
  return [...new Map(problems.map((problem) => [problem.message, problem])).values()];
}
