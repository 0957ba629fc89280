import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OperatorError } from '../OperatorError';

export const PROJECT_FILE = 'cerise.json';

/** `cerise.json`: the merchant's choices that the build needs. */
export interface ProjectFile {
  modules?: Record<string, boolean>;
  themes?: Record<string, boolean>;
}

export function readProjectFile(projectDirectory: string): ProjectFile {
  const file = join(projectDirectory, PROJECT_FILE);
  if (!existsSync(file)) return {};
  try {
    return JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as ProjectFile;
  } catch (error) {
    throw new OperatorError(`cerise.json is not valid JSON: ${(error as Error).message}`);
  }
}

export function writeProjectFile(projectDirectory: string, content: ProjectFile): void {
  writeFileSync(join(projectDirectory, PROJECT_FILE), `${JSON.stringify(content, null, 2)}\n`);
}
