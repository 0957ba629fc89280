import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CheckInput } from '#framework/check';
import { canonicalId } from '#framework/module';
import { didYouMean, SourceError } from '#framework/xml';
import { loadApplication } from '../build/outputs';
import { checkAmd } from '../build/web/checkAmd';
import { displayPath, listDirectories } from '../project/files';
import type { Project } from '../project/Project';
import { classFiles, viewXmlFiles } from '../project/sources';
import { checkAmdUses } from './checkAmdUses';
import { validateSchemas } from './validateSchemas';

function checkInput(project: Project): CheckInput {
  const disabled = project.modules.filter((module) => !module.isEnabled);
  return {
    disabledViewXml: viewXmlFiles(project, disabled),
    locate(className, text) {
      const file =
        classFiles(project.modules).find((candidate) => candidate.className === className)?.file ?? '';
      const lines = readFileSync(file, 'utf8').split('\n');
      const line = lines.findIndex((candidate) => candidate.includes(text)) + 1;
      return { file: displayPath(project.directory, file), line: line || 1 };
    },
  };
}

/** A theme's folder for a module that does not exist would be passed over in silence. */
function checkThemeFolders(project: Project): SourceError[] {
  const modules = project.modules.map((module) => module.name);
  return project.themes.flatMap(({ directory }) =>
    listDirectories(directory)
      .filter((folder) => /^[A-Z]\w*_/.test(folder) && !modules.includes(canonicalId(folder)))
      .map((folder) => {
        const at = { file: displayPath(project.directory, join(directory, folder)), line: 1 };
        return new SourceError(
          at,
          `There is no module "${folder}".${didYouMean(canonicalId(folder), modules)}`,
        );
      }),
  );
}

/** Every mistake in a project whose application has just been bundled, by file and line. */
export async function checkProject(project: Project): Promise<SourceError[]> {
  const { packageDirectory, directory: projectDirectory, generatedDirectory: dataDirectory } = project;
  const folders = { packageDirectory, projectDirectory, dataDirectory };
  const application = await loadApplication(project, {
    ...folders,
    mode: 'production',
    databaseUrl: '',
    origin: '',
  });
  const invalid = validateSchemas(project);
  // A line that the schema refuses would often be reported twice, in other words.
  const isNew = ({ file, line }: SourceError): boolean =>
    !invalid.some((other) => other.file === file && other.line === line);

  const unresolved = [
    ...application.check(checkInput(project)),
    ...checkThemeFolders(project),
    ...(await checkAmd(project)),
    ...checkAmdUses(project),
  ];
  const unique = new Map(
    [...invalid, ...unresolved.filter(isNew)].map((mistake) => [mistake.message, mistake]),
  );
  return [...unique.values()].sort(
    (first, second) => first.file.localeCompare(second.file) || first.line - second.line,
  );
}
