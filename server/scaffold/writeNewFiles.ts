import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../build/stamp';
import { OperatorError } from '../OperatorError';
import { displayPath } from '../project/files';

/** Writes all of the files or, if any exists, none. Gives their paths from the project. */
export function writeNewFiles(
  projectDirectory: string,
  folder: string,
  files: Record<string, string>,
): string[] {
  const paths = Object.keys(files).map((path) => displayPath(projectDirectory, join(folder, path)));
  const taken = paths.find((path) => existsSync(join(projectDirectory, path)));
  if (taken) throw new OperatorError(`${taken} exists already, so nothing was written.`);
  for (const [path, content] of Object.entries(files)) writeAtomically(join(folder, path), content);
  return paths;
}
