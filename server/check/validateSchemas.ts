import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { XmlDocument, XmlLibError, XsdValidator } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';
import { didYouMean, SourceError } from '#framework/xml';
import { displayPath, listFiles } from '../project/files';
import { enabledModules, type Project } from '../project/Project';
import { viewFiles } from '../project/viewFiles';
import { explainSchemaError } from './explainSchemaError';

// Lets one schema include another.
xmlRegisterFsInputProviders();

const AREA_FOLDERS = ['frontend', 'adminhtml', 'webapi_rest', 'crontab'];

/** The framework reads these files from these folders of `etc/` and no others. */
const PLACES: Readonly<Record<string, readonly string[]>> = {
  di: ['', ...AREA_FOLDERS],
  events: ['', ...AREA_FOLDERS],
  routes: ['frontend', 'adminhtml'],
  menu: ['adminhtml'],
  system: ['adminhtml'],
  ...Object.fromEntries(
    ['module', 'config', 'webapi', 'acl', 'crontab', 'cron_groups'].map((name) => [name, ['']]),
  ),
};

/** `<name>.xsd`, in the framework or in any module's `etc/`, validates every `<name>.xml`. */
function findSchemas(project: Project): Map<string, string> {
  const folders = [
    join(project.packageDirectory, 'framework/schema'),
    ...project.modules.map((module) => join(module.directory, 'etc')),
  ];
  const files = folders.flatMap((folder) => listFiles(folder).map((path) => join(folder, path)));
  return new Map(files.filter((file) => file.endsWith('.xsd')).map((file) => [basename(file, '.xsd'), file]));
}

function checkPlace(path: string, file: string, schemas: ReadonlyMap<string, string>): SourceError[] {
  const kind = basename(path, '.xml');
  const folder = path.includes('/') ? path.slice(0, path.lastIndexOf('/')) : '';
  const at = { file, line: 1 };
  const allowed = PLACES[kind];
  if (allowed && !allowed.includes(folder)) {
    const places = allowed.map((place) => join('etc', place, `${kind}.xml`));
    return [new SourceError(at, `Nothing reads ${kind}.xml here. It belongs at ${places.join(' or ')}.`)];
  }
  const isNearMiss = (known: string): boolean => Math.abs(known.length - kind.length) <= 1;
  const mayBeTypo = !schemas.has(kind) && (folder === '' || AREA_FOLDERS.includes(folder));
  const hint = mayBeTypo ? didYouMean(kind, Object.keys(PLACES).filter(isNearMiss)) : '';
  return hint
    ? [new SourceError(at, `There is no ${kind}.xsd, so this is no known kind of file.${hint}`)]
    : [];
}

/** Gives libxml2's complaints about one file, or passes on any other error. */
function complaints(error: unknown, file: string, schemaFile: string): SourceError[] {
  if (!(error instanceof XmlLibError)) throw error;
  return error.details.map(
    ({ line, message }) => new SourceError({ file, line }, explainSchemaError(message, schemaFile)),
  );
}

function validateFiles(project: Project, schemaFile: string, files: readonly string[]): SourceError[] {
  const disposables: { dispose(): void }[] = [];
  try {
    const schema = XmlDocument.fromBuffer(readFileSync(schemaFile), { url: schemaFile });
    disposables.push(schema);
    const validator = XsdValidator.fromDoc(schema);
    disposables.push(validator);
    return files.flatMap((file) => {
      try {
        const document = XmlDocument.fromBuffer(readFileSync(join(project.directory, file)));
        disposables.push(document);
        validator.validate(document);
        return [];
      } catch (error) {
        return complaints(error, file, schemaFile);
      }
    });
  } catch (error) {
    return complaints(error, displayPath(project.directory, schemaFile), schemaFile);
  } finally {
    for (const disposable of disposables.reverse()) disposable.dispose();
  }
}

/** Validates every XML file of the enabled modules and the themes against the schema of its kind. */
export function validateSchemas(project: Project): SourceError[] {
  const schemas = findSchemas(project);
  const modules = enabledModules(project);
  const shown = (...path: string[]): string => displayPath(project.directory, join(...path));
  const etc = modules.flatMap(({ directory }) =>
    listFiles(join(directory, 'etc'))
      .filter((path) => path.endsWith('.xml'))
      .map((path) => ({ kind: basename(path, '.xml'), path, file: shown(directory, 'etc', path) })),
  );
  const files = [
    ...etc,
    ...(['layout', 'page_layout', 'ui_component'] as const).flatMap((kind) =>
      viewFiles(project, modules, kind),
    ),
    ...project.themes.map(({ directory }) => ({ kind: 'theme', file: shown(directory, 'theme.xml') })),
  ];

  const misplaced = etc.flatMap(({ path, file }) => checkPlace(path, file, schemas));
  const invalid = [...schemas].flatMap(([kind, schemaFile]) => {
    const ofKind = files.filter((file) => file.kind === kind).map(({ file }) => file);
    return ofKind.length > 0 ? validateFiles(project, schemaFile, ofKind) : [];
  });
  return [...misplaced, ...invalid];
}
