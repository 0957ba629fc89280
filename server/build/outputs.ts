import { join } from 'node:path';
import type { Project } from '../project/Project';

export function applicationBundle(project: Project): string {
  return join(project.generatedDirectory, 'application.mjs');
}

/** Served at `/static/`, to be kept for good: a file's URL must change when its content does. */
export function staticDirectory(project: Project): string {
  return join(project.generatedDirectory, 'static');
}
