import type { Command } from 'commander';
import { didYouMean } from '#framework/xml';
import type { Environment } from '../../environment';
import { OperatorError } from '../../OperatorError';
import { findThemes, loadProject } from '../../project/loadProject';
import { readProjectFile, writeProjectFile } from '../../project/projectFile';
import { acceptOriginals, auditTheme } from '../../theme/auditTheme';
import { chooseTheme } from '../../theme/overrides';
import { overrideTemplate } from '../../theme/overrideTemplate';

export function addThemeCommands(
  program: Command,
  { packageDirectory, projectDirectory }: Environment,
): void {
  const switchTo = (enables: boolean) => (id: string) => {
    const installed = findThemes(projectDirectory).map((theme) => theme.id);
    if (!installed.includes(id)) {
      throw new OperatorError(`There is no theme "${id}".${didYouMean(id, installed)}`);
    }
    const current = readProjectFile(projectDirectory);
    writeProjectFile(projectDirectory, { ...current, themes: { ...current.themes, [id]: enables } });
    console.log(`${enables ? 'Enabled' : 'Disabled'} ${id}. A running "npm start" needs a restart.`);
  };
  program
    .command('theme:enable <id>')
    .description('Build a theme, so that a store can choose it')
    .action(switchTo(true));
  program.command('theme:disable <id>').description('Leave a theme out of the build').action(switchTo(false));

  program
    .command('theme:override <template>')
    .description('Copy a template, such as Cerise_Theme::html/title, into a theme')
    .option('--theme <id>', 'the theme, when there are several')
    .action((template: string, options: { theme?: string }) => {
      const project = loadProject(packageDirectory, projectDirectory);
      console.log(overrideTemplate(project, chooseTheme(project, options.theme), template));
    });

  program
    .command('theme:audit')
    .description('List the overrides whose original has changed, with the difference')
    .option('--theme <id>', 'only this theme')
    .option('--accept', "note today's originals as reviewed")
    .action((options: { theme?: string; accept?: boolean }) => {
      const project = loadProject(packageDirectory, projectDirectory);
      const themes = options.theme ? [chooseTheme(project, options.theme)] : project.themes;
      if (options.accept) themes.forEach((theme) => acceptOriginals(project, theme));
      const findings = themes.flatMap((theme) => auditTheme(project, theme));
      console.log(findings.join('\n') || 'Every override is up to date with its original.');
      process.exitCode = findings.length > 0 ? 1 : 0;
    });
}
