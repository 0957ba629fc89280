import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { stringify } from 'csv-stringify/sync';
import type { Environment } from '../../environment';
import { OperatorError } from '../../OperatorError';
import { loadProject } from '../../project/loadProject';
import { progress } from '../terminal';

const LOCALE = /^[a-z]{2,3}(_[A-Z][a-z]{3})?_[A-Z]{2}$/;

export function addCollectPhrasesCommand(
  program: Command,
  { packageDirectory, projectDirectory }: Environment,
): void {
  program
    .command('i18n:collect-phrases [directory]')
    .description('Print the phrases of the whole shop, or of one folder, as a CSV dictionary to translate')
    .option('--missing <locale>', 'only those that a locale, such as de_DE, lacks; fails if there are any')
    .action(async (directory: string | undefined, { missing }: { missing?: string }) => {
      if (directory && !statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
        throw new OperatorError(`There is no folder "${directory}".`);
      }
      if (missing !== undefined && !LOCALE.test(missing)) {
        throw new OperatorError(`"${missing}" is not a locale. Write it as de_DE.`);
      }
      const { collectPhrases, missingPhrases, projectFolders } = await import('../../i18n/collectPhrases');
      const project = loadProject(packageDirectory, projectDirectory);
      const all = collectPhrases(project, directory ? [resolve(directory)] : projectFolders(project));
      const phrases = missing ? missingPhrases(project, all, missing) : all;

      const rows = phrases.map((phrase) => [phrase, phrase]);
      process.stdout.write(stringify(rows, { quoted: true }));
      if (!missing) return;
      progress(`${missing} lacks ${phrases.length} of ${all.length} phrases.`);
      process.exitCode = phrases.length > 0 ? 1 : 0;
    });
}
