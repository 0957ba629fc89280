import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { TrustedProxies } from './http/TrustedProxies';
import { OperatorError } from './OperatorError';
import { findProject } from './project/findProject';

const ROLES = ['all', 'web', 'jobs'] as const;
const MAX_WORKERS = 256;
const REQUESTS_PER_MINUTE = 3000;
/** The workers of one machine share this many database connections, so that PostgreSQL's default of 100 is enough. */
const CONNECTIONS_PER_MACHINE = 40;
const POOL_SIZE = { min: 8, max: 20 };

/** The process's settings, from environment variables. */
export interface Environment {
  packageDirectory: string;
  projectDirectory: string;
  dataDirectory: string;
  host: string;
  port: number;
  /** Unset for the embedded database. */
  databaseUrl: string | undefined;
  replicaUrl: string | undefined;
  poolSize: number;
  proxies: TrustedProxies;
  /** Empty for any. */
  allowedHosts: string[];
  /** What one address may ask of the application in one process. 0 for no limit. */
  requestsPerMinute: number;
  role: (typeof ROLES)[number];
  workers: number;
  /** The origins of the Varnish servers that stand in front. */
  varnishUrls: string[];
}

type Variables = NodeJS.ProcessEnv;

function readNumber(variables: Variables, name: string, min: number, max: number): number | undefined {
  const text = variables[name];
  if (!text) return undefined;
  if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max) {
    throw new OperatorError(`${name} must be a number from ${min} to ${max}, not "${text}".`);
  }
  return Number(text);
}

function readDatabaseUrl(variables: Variables, name: string): string | undefined {
  const url = variables[name] || undefined;
  if (url && !/^postgres(ql)?:\/\//.test(url)) {
    throw new OperatorError(`${name} must look like postgresql://user:password@host:5432/database.`);
  }
  return url;
}

function readRole(variables: Variables): Environment['role'] {
  const text = variables['CERISE_ROLE'] || 'all';
  const role = ROLES.find((known) => known === text);
  if (!role) throw new OperatorError(`CERISE_ROLE must be all, web or jobs, not "${text}".`);
  return role;
}

function readList(variables: Variables, name: string): string[] {
  return (variables[name] ?? '').split(/[\s,]+/).filter(Boolean);
}

function readAllowedHosts(variables: Variables): string[] {
  const hosts = readList(variables, 'CERISE_ALLOWED_HOSTS').map((host) => host.toLowerCase());
  const wrong = hosts.find((host) => !/^((\*\.)?[\w.-]+|\[[\da-f:]+\])$/.test(host));
  if (wrong) {
    throw new OperatorError(`CERISE_ALLOWED_HOSTS must list names like shop.example, not "${wrong}".`);
  }
  return hosts;
}

function readVarnishUrls(variables: Variables): string[] {
  const urls = readList(variables, 'CERISE_VARNISH');
  const wrong = urls.find((url) => !url.startsWith('http://') || !URL.canParse(url));
  if (wrong) {
    throw new OperatorError(`CERISE_VARNISH must list addresses like http://host:6081, not "${wrong}".`);
  }
  return urls;
}

function readProjectDirectory(variables: Variables, packageDirectory: string): string {
  const directory = variables['CERISE_PROJECT_DIR'] || findProject(packageDirectory, process.cwd());
  if (!directory) throw new OperatorError('There is no Cerise project here. Make one with: npx cerise init');
  return resolve(directory);
}

export function readEnvironment(packageDirectory: string, variables = process.env): Environment {
  const projectDirectory = readProjectDirectory(variables, packageDirectory);
  const role = readRole(variables);
  const defaultWorkers = role === 'jobs' ? 1 : availableParallelism();
  const workers = readNumber(variables, 'CERISE_WORKERS', 1, MAX_WORKERS) ?? defaultWorkers;
  const share = Math.ceil(CONNECTIONS_PER_MACHINE / workers);
  const defaultPoolSize = Math.min(Math.max(share, POOL_SIZE.min), POOL_SIZE.max);
  return {
    packageDirectory,
    projectDirectory,
    dataDirectory: resolve(projectDirectory, variables['CERISE_DATA_DIR'] || 'var'),
    host: variables['HOST'] || '127.0.0.1',
    port: readNumber(variables, 'PORT', 1, 65535) ?? 3000,
    databaseUrl: readDatabaseUrl(variables, 'DATABASE_URL'),
    replicaUrl: readDatabaseUrl(variables, 'DATABASE_REPLICA_URL'),
    poolSize: readNumber(variables, 'CERISE_POOL_SIZE', POOL_SIZE.min, 1000) ?? defaultPoolSize,
    proxies: new TrustedProxies(variables['CERISE_TRUST_PROXY']),
    allowedHosts: readAllowedHosts(variables),
    requestsPerMinute: readNumber(variables, 'CERISE_RATE_LIMIT', 0, 1e9) ?? REQUESTS_PER_MINUTE,
    role,
    workers,
    varnishUrls: readVarnishUrls(variables),
  };
}

/** The address at which this machine reaches the server. */
export function originOf({ host, port }: Environment): string {
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}
