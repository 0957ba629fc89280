import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import type { Project } from '../../project/Project';
import { staticDirectory } from '../outputs';
import { fingerprintByTime, writeAtomically } from '../stamp';

export const STATIC_URL = '/static/';

export function hashOf(content: string | Buffer): string {
  return createHash('sha1').update(content).digest('hex');
}

function hashedName(id: string, hash: string): string {
  const name = basename(id, extname(id)).replace(/[^\w.-]/g, '_');
  return `${name}.${hash.slice(0, 10)}${extname(id)}`;
}

/** Files are named by their content, so browsers keep them for good and a running server keeps its own. */
export function publish(project: Project, id: string, content: string | Buffer): string {
  const name = hashedName(id, hashOf(content));
  const file = join(staticDirectory(project), name);
  if (!existsSync(file)) writeAtomically(file, content);
  return STATIC_URL + name;
}

export function publishFile(project: Project, file: string): string {
  return publish(project, file, readFileSync(file));
}

/** Serves a library's folder as it is, for code that finds its own skins and plugins. */
export function publishFolder(project: Project, id: string, folder: string): string {
  const name = hashedName(id, fingerprintByTime([folder]));
  mkdirSync(staticDirectory(project), { recursive: true });
  try {
    symlinkSync(folder, join(staticDirectory(project), name), 'junction');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  return STATIC_URL + name;
}
