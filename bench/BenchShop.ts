import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../server/http/freePort';
import { Client } from './Client';
import { peakMemoryOf } from './memory';

/** An empty shop in a temporary folder, as `npm start` makes it: the embedded database and the default settings. */
export class BenchShop {
  readonly directory = mkdtempSync(join(tmpdir(), 'cerise-bench-'));
  readonly admin = { user: 'admin', password: randomBytes(16).toString('hex') };
  readonly client: Client;
  private server?: ChildProcess;

  private constructor(
    private readonly packageDirectory: string,
    private readonly port: number,
  ) {
    this.client = new Client(`http://127.0.0.1:${port}`);
  }

  static async use<T>(packageDirectory: string, work: (shop: BenchShop) => Promise<T>): Promise<T> {
    const shop = new BenchShop(packageDirectory, await freePort());
    try {
      await shop.command('build');
      await shop.start();
      return await work(shop);
    } finally {
      await shop.remove();
    }
  }

  get pid(): number {
    return this.server?.pid ?? 0;
  }

  /** Runs `bin/cerise` to its end. */
  async command(...args: string[]): Promise<{ seconds: number; peakMemory: number }> {
    const started = performance.now();
    const child = this.spawn(args);
    let output = '';
    let peakMemory = 0;
    for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => (output += chunk));
    const watch = setInterval(() => (peakMemory = Math.max(peakMemory, peakMemoryOf(child.pid ?? 0))), 100);
    const [exitCode] = await once(child, 'exit');
    clearInterval(watch);
    if (exitCode !== 0) throw new Error(`cerise ${args.join(' ')} failed:\n${output}`);
    return { seconds: (performance.now() - started) / 1000, peakMemory };
  }

  private start(): Promise<void> {
    const server = this.spawn(['start']);
    this.server = server;
    server.stderr?.pipe(process.stderr);
    return new Promise((ready, failed) => {
      server.stdout?.on('data', (chunk) => String(chunk).includes('Cerise is ready') && ready());
      server.once('exit', () => failed(new Error('The shop did not start.')));
    });
  }

  private async remove(): Promise<void> {
    await this.client.close();
    if (this.server?.kill()) await once(this.server, 'exit');
    rmSync(this.directory, { recursive: true, force: true });
  }

  private spawn(args: string[]): ChildProcess {
    const env = {
      ...process.env,
      HOST: '127.0.0.1',
      PORT: String(this.port),
      DATABASE_URL: '',
      CERISE_DATA_DIR: this.directory,
      CERISE_DEMO: '0',
      CERISE_ADMIN_USER: this.admin.user,
      CERISE_ADMIN_PASSWORD: this.admin.password,
    };
    return spawn(process.execPath, [join(this.packageDirectory, 'bin/cerise'), ...args], { env });
  }
}
