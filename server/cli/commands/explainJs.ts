import { Option, type Command } from 'commander';
import { BASE_THEME, canonicalId, canonicalThemeId, type ViewArea } from '#framework/module';
import { didYouMean, type SourcePosition } from '#framework/xml';
import { bundleFinder } from '../../build/web/bundles';
import { resolveId, type Mixin } from '../../build/web/mergeConfig';
import { amdNames, canLoad, resolveAmd, type Amd } from '../../build/web/resolveAmd';
import type { Environment } from '../../environment';
import { OperatorError } from '../../OperatorError';
import { loadProject } from '../../project/loadProject';

function at({ file, line }: SourcePosition): string {
  return `${file}:${line}`;
}

function describeMixin({ id, isEnabled, declaredAt, decidedAt }: Mixin): string {
  return `Mixin      ${id} (${at(declaredAt)})${isEnabled ? '' : `, switched off by ${at(decidedAt)}`}`;
}

function explain(amd: Amd, name: string): string[] {
  if (!canLoad(amd, name)) {
    const hint = didYouMean(canonicalId(name), amdNames(amd));
    throw new OperatorError(`There is no AMD module "${name}" in this area and theme.${hint}`);
  }
  const id = resolveId(amd.config, name.replace(/^text!/, ''));
  const module = amd.modules.get(id);
  const source = module
    ? [
        `File       ${module.file}`,
        ...module.overrides.toReversed().map((file) => `Overrides  ${file}`),
        `Bundle     ${bundleFinder(amd)(module) ?? 'none'}`,
      ]
    : ['File       served from an npm package or a URL'];
  const mixins = amd.config.mixins.filter((mixin) => mixin.target === id);
  return [`Id         ${id}`, ...source, ...mixins.map(describeMixin)];
}

export function addExplainJsCommand(program: Command, environment: Environment): void {
  program
    .command('js:explain <id>')
    .description('Show the file, bundle and mixins of an AMD module or Knockout template')
    .addOption(new Option('--area <area>', "default: the theme's").choices(['frontend', 'adminhtml']))
    .option('--theme <theme>', 'such as Acme/summer', BASE_THEME)
    .action((id: string, options: { area?: ViewArea; theme: string }) => {
      const project = loadProject(environment.packageDirectory, environment.projectDirectory);
      const theme = canonicalThemeId(options.theme);
      const found = project.themes.find((candidate) => candidate.id === theme);
      if (!found && theme !== BASE_THEME) {
        const hint = didYouMean(
          theme,
          project.themes.map((candidate) => candidate.id),
        );
        throw new OperatorError(`There is no theme "${theme}".${hint}`);
      }
      const amd = resolveAmd(project, { area: options.area ?? found?.area ?? 'frontend', theme });
      process.stdout.write(`${explain(amd, id).join('\n')}\n`);
    });
}
