import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { PROJECT_FILE } from './projectFile';

function nearestProject(directory: string): string | undefined {
  if (existsSync(join(directory, PROJECT_FILE))) return directory;
  return dirname(directory) === directory ? undefined : nearestProject(dirname(directory));
}

/** Whether this copy of Cerise is somebody's dependency, which npm may delete at any install. */
export function isDependency(packageDirectory: string): boolean {
  return packageDirectory.split(sep).includes('node_modules');
}

/** The project that has installed Cerise, else the one that we are in. A checkout is a project by itself. */
export function findProject(packageDirectory: string, workingDirectory: string): string | undefined {
  if (isDependency(packageDirectory)) {
    return nearestProject(packageDirectory) ?? nearestProject(workingDirectory);
  }
  const isInCheckout = (workingDirectory + sep).startsWith(packageDirectory + sep);
  return isInCheckout ? packageDirectory : (nearestProject(workingDirectory) ?? packageDirectory);
}
