import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import type { EtcFile, Migration, TranslationFile, ViewXmlFile } from '#framework/module';
import { SourceError } from '#framework/xml';
import { displayPath, listDirectories, listFiles, readXmlFile } from './files';
import { parsedOnce } from './parsedOnce';
import type { ModuleSource, Project } from './Project';
import { viewFiles } from './viewFiles';

/** A class file is a capitalised `.ts` file in capitalised folders, outside `Test/`. */
const CLASS_FILE = /^(?!Test\/)([A-Z]\w*\/)*[A-Z]\w*\.tsx?$/;

export function classFiles(modules: readonly ModuleSource[]): { className: string; file: string }[] {
  return modules.flatMap((module) =>
    listFiles(module.directory)
      .filter((path) => CLASS_FILE.test(path))
      .map((path) => ({
        className: [...module.name.split('_'), ...path.replace(/\.tsx?$/, '').split('/')].join('\\'),
        file: join(module.directory, path),
      })),
  );
}

export function etcFiles(project: Project, modules: readonly ModuleSource[]): EtcFile[] {
  return modules.flatMap(({ name, directory }) =>
    listFiles(join(directory, 'etc'))
      .filter((path) => path.endsWith('.xml'))
      .map((path) => ({
        module: name,
        path,
        root: readXmlFile(project.directory, join(directory, 'etc', path)),
      })),
  );
}

export function viewXmlFiles(project: Project, modules: readonly ModuleSource[]): ViewXmlFile[] {
  return (['layout', 'page_layout', 'ui_component'] as const)
    .flatMap((kind) => viewFiles(project, modules, kind))
    .map((file) => ({ ...file, root: readXmlFile(project.directory, join(project.directory, file.file)) }));
}

/** Core's migrations always apply, so a disabled core module keeps its data. An extension's follow. */
export function migrations(project: Project, modules: readonly ModuleSource[]): Migration[] {
  const read = (directory: string, prefix: string): Migration[] =>
    listDirectories(directory).map((name) => ({
      name: prefix + name,
      sql: readFileSync(join(directory, name, 'migration.sql'), 'utf8'),
    }));
  const core = read(join(project.packageDirectory, 'prisma/migrations'), '');
  const others = modules.flatMap((module) =>
    read(join(module.directory, 'Setup/migrations'), `${module.name}/`),
  );
  return [...core, ...others];
}

export function translationFiles(project: Project, modules: readonly ModuleSource[]): TranslationFile[] {
  const owners = [...modules, ...project.themes.map(({ id, directory }) => ({ name: id, directory }))];
  return owners.flatMap(({ name, directory }) =>
    listFiles(join(directory, 'i18n'))
      .filter((path) => path.endsWith('.csv'))
      .map((path) => {
        const file = join(directory, 'i18n', path);
        const phrases = readPhrases(file, displayPath(project.directory, file));
        return { owner: name, locale: path.replace('.csv', ''), phrases };
      }),
  );
}

const readPhrases = parsedOnce(parsePhrases);

function parsePhrases(text: string, file: string): Record<string, string> {
  const phrases: Record<string, string> = {};
  const keep = ([phrase = '', translation]: string[], line: number): null => {
    if (translation === undefined) {
      throw new SourceError(
        { file, line },
        'A row needs a phrase and its translation, separated by a comma.',
      );
    }
    phrases[phrase] = translation;
    return null;
  };
  const undecodable = text.split('\n').findIndex((line) => line.includes('\uFFFD'));
  if (undecodable !== -1) throw new SourceError({ file, line: undecodable + 1 }, 'Save this file as UTF-8.');

  try {
    parse(text, {
      bom: true,
      relax_column_count: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      on_record: (record: string[], { lines }) => keep(record, lines),
    });
  } catch (error) {
    if (error instanceof SourceError) throw error;
    throw new SourceError({ file, line: (error as { lines?: number }).lines ?? 1 }, (error as Error).message);
  }
  return phrases;
}
