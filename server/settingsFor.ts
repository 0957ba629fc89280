import type { Settings } from '#framework/context';
import { originOf, type Environment } from './environment';

/** What the process tells the application. */
export function settingsFor(environment: Environment, mode: Settings['mode'], databaseUrl: string): Settings {
  const { packageDirectory, projectDirectory, dataDirectory, replicaUrl, poolSize } = environment;
  return {
    mode,
    databaseUrl,
    replicaUrl,
    poolSize,
    packageDirectory,
    projectDirectory,
    dataDirectory,
    origin: originOf(environment),
  };
}
