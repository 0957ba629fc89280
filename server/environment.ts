import { resolve } from 'node:path';
import { OperatorError } from './OperatorError';

/** The process's settings, from environment variables. */
export interface Environment {
  packageDirectory: string;
  projectDirectory: string;
  dataDirectory: string;
  host: string;
  port: number;
  /** Unset for the embedded database. */
  databaseUrl: string | undefined;
  trustsProxy: boolean;
}

export function readEnvironment(packageDirectory: string, variables = process.env): Environment {
  const projectDirectory = resolve(variables['CERISE_PROJECT_DIR'] || packageDirectory);
  const port = variables['PORT'] || '3000';
  if (!/^\d+$/.test(port) || Number(port) < 1 || Number(port) > 65535) {
    throw new OperatorError(`PORT must be a number from 1 to 65535, not "${port}".`);
  }
  const databaseUrl = variables['DATABASE_URL'] || undefined;
  if (databaseUrl && !/^postgres(ql)?:\/\//.test(databaseUrl)) {
    throw new OperatorError('DATABASE_URL must look like postgresql://user:password@host:5432/database.');
  }
  return {
    packageDirectory,
    projectDirectory,
    dataDirectory: resolve(projectDirectory, variables['CERISE_DATA_DIR'] || 'var'),
    host: variables['HOST'] || '127.0.0.1',
    port: Number(port),
    databaseUrl,
    trustsProxy: variables['CERISE_TRUST_PROXY'] === '1',
  };
}

/** The address at which this machine reaches the server. */
export function originOf({ host, port }: Environment): string {
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}
