import { existsSync, readdirSync, statSync, type Dirent } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { parseXml, type XmlNode } from '#framework/xml';
import { parsedOnce } from './parsedOnce';

function entriesOf(directory: string): Dirent[] {
  if (!existsSync(directory)) return [];
  const entries = readdirSync(directory, { withFileTypes: true });
  const visible = entries.filter((entry) => !entry.name.startsWith('.') && entry.name !== 'node_modules');
  return visible.sort((first, second) => (first.name < second.name ? -1 : 1));
}

function isDirectory(directory: string, entry: Dirent): boolean {
  if (!entry.isSymbolicLink()) return entry.isDirectory();
  return statSync(join(directory, entry.name), { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** The names of the folders in a folder, sorted. A missing folder is empty. */
export function listDirectories(directory: string): string[] {
  return entriesOf(directory)
    .filter((entry) => isDirectory(directory, entry))
    .map((entry) => entry.name);
}

/** Every file below a folder, relative to it, with forward slashes. */
export function listFiles(directory: string): string[] {
  return entriesOf(directory).flatMap((entry) => {
    if (!isDirectory(directory, entry)) return [entry.name];
    return listFiles(join(directory, entry.name)).map((file) => `${entry.name}/${file}`);
  });
}

/** A path as messages show it: relative to the project, with forward slashes. */
export function displayPath(projectDirectory: string, file: string): string {
  return relative(projectDirectory, file).split(sep).join('/');
}

const readXml = parsedOnce(parseXml);

export function readXmlFile(projectDirectory: string, file: string): XmlNode {
  return readXml(file, displayPath(projectDirectory, file));
}
