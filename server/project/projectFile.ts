import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OperatorError } from '../OperatorError';

export const PROJECT_FILE = 'cerise.json';

/** `cerise.json`: the merchant's choices that the build needs. */
interface ProjectFile {
  modules?: Record<string, boolean>;
  themes?: Record<string, boolean>;
}

/** `package.json`, as far as Cerise reads it. */
interface Manifest {
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A missing file is empty. */
function readJsonObject(file: string): Record<string, unknown> {
  if (!existsSync(file)) return {};
  const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch (error) {
    throw new OperatorError(`${file} is not valid JSON: ${(error as Error).message}`);
  }
  if (!isObject(content)) throw new OperatorError(`${file} must hold an object.`);
  return content;
}

/** The text "false" would otherwise switch a module on. */
function checkChoices(key: keyof ProjectFile, choices: unknown = {}): void {
  if (!isObject(choices)) {
    throw new OperatorError(`In ${PROJECT_FILE}, ${key} must look like { "name": true }.`);
  }
  for (const [name, choice] of Object.entries(choices)) {
    if (typeof choice === 'boolean') continue;
    throw new OperatorError(`In ${PROJECT_FILE}, ${key}.${name} must be true or false, without quotes.`);
  }
}

export function readProjectFile(projectDirectory: string): ProjectFile {
  const content = readJsonObject(join(projectDirectory, PROJECT_FILE));
  for (const key of ['modules', 'themes'] as const) checkChoices(key, content[key]);
  return content;
}

export function writeProjectFile(projectDirectory: string, content: ProjectFile): void {
  writeFileSync(join(projectDirectory, PROJECT_FILE), `${JSON.stringify(content, null, 2)}\n`);
}

export function readManifest(directory: string): Manifest {
  return readJsonObject(join(directory, 'package.json'));
}
