import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mergePhrases } from '#framework/module';
import { listFiles, readXmlFile } from '../project/files';
import { enabledModules, type Project } from '../project/Project';
import { translationFiles } from '../project/sources';
import { bindingPhrases, xmlPhrases } from './markupPhrases';
import { scriptPhrases, type Script } from './scriptPhrases';

const CORE_FOLDERS = ['framework', 'modules', 'components', 'layouts', 'ui_components', 'web'];

function readFiles(directories: readonly string[], pattern: RegExp): Script[] {
  return directories
    .flatMap((directory) =>
      listFiles(directory)
        .filter((path) => pattern.test(path) && !/(^|\/)Test\//.test(path))
        .map((path) => join(directory, path)),
    )
    .map((path) => ({ path, text: readFileSync(path, 'utf8') }));
}

export function coreFolders({ packageDirectory }: Project): string[] {
  return CORE_FOLDERS.map((folder) => join(packageDirectory, folder));
}

/** The folders of the core, the enabled extensions and the themes. */
export function projectFolders(project: Project): string[] {
  const owners = [...enabledModules(project).filter((module) => !module.isCore), ...project.themes];
  return [...coreFolders(project), ...owners.map((owner) => owner.directory)];
}

/** Every phrase that is written below these folders, once and in alphabetical order. */
export function collectPhrases(project: Project, directories: readonly string[]): string[] {
  const others = projectFolders(project).filter((folder) => !directories.includes(folder));
  const library = readFiles(others, /\.ts$/).filter(({ text }) => /phrase|class \w+ extends/.test(text));
  const phrases = [
    ...scriptPhrases(readFiles(directories, /\.(tsx?|js)$/), library),
    ...readFiles(directories, /\.(html|tsx)$/).flatMap(({ text }) => bindingPhrases(text)),
    ...readFiles(directories, /\.xml$/).flatMap(({ path }) =>
      xmlPhrases(readXmlFile(project.directory, path)),
    ),
  ];
  return [...new Set(phrases)]
    .filter((phrase) => /\p{L}/u.test(phrase))
    .sort(new Intl.Collator('en').compare);
}

/** The phrases that no enabled module and no theme translates for a locale. */
export function missingPhrases(project: Project, phrases: readonly string[], locale: string): string[] {
  const files = translationFiles(project, enabledModules(project));
  const owners = files.map((file) => file.owner);
  const dictionary = mergePhrases(files, [...new Set(owners)], locale);
  return phrases.filter((phrase) => !dictionary.has(phrase));
}
