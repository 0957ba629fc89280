import { spawn, spawnSync, type SpawnOptions } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../http/freePort';
import { OperatorError } from '../OperatorError';
import { databaseAccount, isReachableByOthers, postgresFolder, PRIVATE_COPY_PREFIX } from './binaries';

const USER = 'cerise';
const POLL_MS = 50;
const SETTINGS = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'random_page_cost=1.1',
  'work_mem=16MB',
  'max_wal_size=4GB',
  `max_connections=${100 + availableParallelism() * 10}`,
];

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process that nobody has reaped, or a stranger that reuses the number, is not our server.
    return (
      process.platform !== 'linux' || fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('postgres')
    );
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The files and the process of the embedded PostgreSQL. */
export class Cluster {
  private readonly directory: string;
  private readonly passwordFile: string;
  private readonly portFile: string;
  private readonly logFile: string;
  private readonly account = databaseAccount();
  private binaries?: string;

  constructor(
    private readonly packageDirectory: string,
    dataDirectory: string,
  ) {
    this.directory = join(dataDirectory, 'postgres');
    this.passwordFile = join(dataDirectory, 'postgres.password');
    this.portFile = join(dataDirectory, 'postgres.port');
    this.logFile = join(dataDirectory, 'log', 'postgres.log');
  }

  get exists(): boolean {
    return fs.existsSync(join(this.directory, 'PG_VERSION'));
  }

  /** What `postmaster.pid` says, if that process is alive. */
  status(): { pid: number; port: number; state: string } | undefined {
    let lines: string[];
    try {
      lines = fs.readFileSync(join(this.directory, 'postmaster.pid'), 'utf8').split('\n');
    } catch {
      return undefined;
    }
    const pid = Number(lines[0]);
    return pid > 0 && isAlive(pid)
      ? { pid, port: Number(lines[3]), state: lines[7]?.trim() ?? '' }
      : undefined;
  }

  url(port: number): string {
    const password = fs.readFileSync(this.passwordFile, 'utf8').trim();
    return `postgresql://${USER}:${password}@127.0.0.1:${port}/postgres`;
  }

  /** Works in a scratch folder, so that an interrupted first start leaves no half-made database. */
  create(): void {
    const scratch = `${this.directory}.new`;
    const password = randomBytes(24).toString('hex');
    fs.rmSync(scratch, { recursive: true, force: true });
    fs.mkdirSync(scratch, { recursive: true, mode: 0o700 });
    fs.writeFileSync(this.passwordFile, password, { mode: 0o600 });
    const handedOver = fs.mkdtempSync(join(tmpdir(), 'cerise-initdb-'));
    fs.writeFileSync(join(handedOver, 'password'), password, { mode: 0o600 });
    this.handOver(scratch);
    this.handOver(handedOver);

    const { path, options } = this.enter(scratch);
    const args = [
      ...['--pgdata', path, '--pwfile', join(handedOver, 'password'), '--username', USER],
      ...['--auth=scram-sha-256', '--encoding=UTF8', '--locale=C', '--locale-provider=builtin'],
      '--builtin-locale=C.UTF-8',
    ];
    const { status, stderr, error } = spawnSync(this.binary('initdb'), args, {
      ...options,
      encoding: 'utf8',
    });
    fs.rmSync(handedOver, { recursive: true });
    if (status !== 0) {
      throw new OperatorError(`The database could not be created: ${error?.message ?? stderr}`);
    }
    fs.renameSync(scratch, this.directory);
  }

  /** Starts it apart from this process, so that Ctrl-C reaches the shop first. Resolves when it is up or gone. */
  async start(): Promise<void> {
    this.handOver(this.directory);
    fs.rmSync(join(this.directory, 'postmaster.pid'), { force: true });
    fs.mkdirSync(dirname(this.logFile), { recursive: true });
    const log = fs.openSync(this.logFile, 'a');
    const { path, options } = this.enter(this.directory);
    const args = [
      '-D',
      path,
      '-p',
      String(await this.choosePort()),
      ...SETTINGS.flatMap((setting) => ['-c', setting]),
    ];
    const server = spawn(this.binary('postgres'), args, {
      ...options,
      detached: true,
      stdio: ['ignore', log, log],
    });
    server.unref();
    fs.closeSync(log);

    await once(server, 'spawn');
    while (this.status()?.state !== 'ready') {
      if (server.exitCode !== null || server.signalCode !== null) {
        const lastLines = fs.readFileSync(this.logFile, 'utf8').split('\n').slice(-6);
        throw new OperatorError(`The database did not start:\n${lastLines.join('\n')}`);
      }
      await sleep(POLL_MS);
    }
  }

  async stop(): Promise<void> {
    const pid = this.status()?.pid;
    if (pid === undefined) return;
    process.kill(pid, 'SIGINT');
    while (isAlive(pid)) await sleep(POLL_MS);
    if (this.binaries && basename(this.binaries).startsWith(PRIVATE_COPY_PREFIX)) {
      fs.rmSync(this.binaries, { recursive: true, force: true });
    }
  }

  /** The last start's port if it is free, so that a server which outlived its database finds it again. */
  private async choosePort(): Promise<number> {
    const last = fs.existsSync(this.portFile) ? Number(fs.readFileSync(this.portFile, 'utf8')) : 0;
    const port = await freePort(last || 0).catch(() => freePort());
    fs.writeFileSync(this.portFile, String(port));
    return port;
  }

  private binary(name: string): string {
    this.binaries ??= postgresFolder(this.packageDirectory, this.account);
    return join(this.binaries, 'bin', name);
  }

  private handOver(directory: string): void {
    if (!this.account || fs.statSync(directory).uid === this.account.uid) return;
    spawnSync('chown', ['-R', `${this.account.uid}:${this.account.gid}`, directory]);
  }

  /**
   * How the database's account gets into a folder. Under a private one such as /root it cannot walk the path,
   * but it can stay where it was started, and Linux calls that place /proc/self/cwd.
   */
  private enter(directory: string): { path: string; options: SpawnOptions } {
    const isShutOut = this.account && !isReachableByOthers(dirname(directory));
    const options = { cwd: directory, env: { ...process.env, LC_ALL: 'C' }, ...this.account };
    return { path: isShutOut ? '/proc/self/cwd' : directory, options };
  }
}
