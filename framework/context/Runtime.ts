import type { Logger } from 'pino';
import type { Container } from '#framework/di';
import type { Area, Registry } from '#framework/module';

/** What the process tells the application. @api */
export interface Settings {
  mode: 'production' | 'developer';
  databaseUrl: string;
  /** A streaming replica for what public pages read. */
  replicaUrl?: string;
  /** The most database connections that this process opens for requests and jobs. */
  poolSize?: number;
  /** Holds the media, the logs and the embedded database. */
  dataDirectory: string;
  /** Cerise's own folder. */
  packageDirectory: string;
  /** The folder with the merchant's `extensions/` and `themes/`. */
  projectDirectory: string;
  /** Where the server listens, such as `http://127.0.0.1:3000`: the base URL until one is configured. */
  origin: string;
}

/** The part of the running application that all framework code shares. */
export interface Runtime {
  readonly registry: Registry;
  readonly settings: Settings;
  readonly logger: Logger;
  container(area: Area): Container;
}
