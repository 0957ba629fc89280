import cluster, { type Worker } from 'node:cluster';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Progress } from '../build/tools';
import type { Environment } from '../environment';
import { OperatorError } from '../OperatorError';
import { WORKER_VARIABLE, type FromWorker, type ToWorker } from './messages';
import { Receipts } from './Receipts';

const RESTART_DELAY_MS = 1_000;
const PURGE_PATIENCE_MS = 1_500;

/** Left alone, V8 lets a heap grow to four times what is in use, in every worker. */
const MEMORY_FLAGS = ['--heap-growing-percent=20', '--max-semi-space-size=8'];

function send(worker: Worker, message: ToWorker): void {
  worker.send(message, () => undefined);
}

/** The worker's next message of this type. @throws when it exits first. */
function nextMessage<Type extends FromWorker['type']>(
  worker: Worker,
  type: Type,
): Promise<Extract<FromWorker, { type: Type }>> {
  return new Promise((resolve, reject) => {
    worker.on('message', (message: FromWorker) => {
      if (message.type === type) resolve(message as Extract<FromWorker, { type: Type }>);
    });
    worker.once('exit', () => reject(new OperatorError('A worker could not start. The cause is above.')));
  });
}

/** The serving processes of one machine. They share a port, and one that dies is replaced. */
export class WorkerPool {
  readonly announcements: string[] = [];
  private readonly running = new Set<Worker>();
  private readonly opened = new Map<Worker, number>();
  private readonly receipts = new Receipts(PURGE_PATIENCE_MS);
  private isClosed = false;

  constructor(
    private readonly environment: Environment,
    private readonly databaseUrl: string,
    private readonly progress: Progress,
  ) {}

  async open(): Promise<void> {
    cluster.setupPrimary({ execArgv: [...MEMORY_FLAGS, ...process.execArgv] });
    const numbers = Array.from({ length: this.environment.workers }, (_, number) => number);
    await Promise.all(numbers.map((number) => this.fork(number)));
  }

  /** Call it when nothing else holds the port. */
  async listen(): Promise<void> {
    await Promise.all([...this.opened].map(([worker, number]) => this.putInService(worker, number)));
  }

  /** Each worker finishes its requests and jobs first. */
  async close(): Promise<void> {
    this.isClosed = true;
    const exits = [...this.running].map((worker) => new Promise((exited) => worker.once('exit', exited)));
    for (const worker of this.running) worker.process.kill('SIGTERM');
    await Promise.all(exits);
  }

  private async fork(number: number): Promise<Worker> {
    const { role, workers, poolSize } = this.environment;
    const worker = cluster.fork({
      [WORKER_VARIABLE]: String(number),
      MALLOC_ARENA_MAX: process.env['MALLOC_ARENA_MAX'] ?? '2',
      DATABASE_URL: this.databaseUrl,
      CERISE_WORKERS: String(workers),
      CERISE_POOL_SIZE: String(poolSize),
      // A long job then slows one worker, not all of them.
      CERISE_ROLE: role === 'all' && number > 0 ? 'web' : role,
    });
    this.running.add(worker);
    // A broken channel ends in an exit, which is handled.
    worker.on('error', () => undefined);
    worker.on('message', (message: FromWorker) => void this.relay(worker, message));
    worker.once('exit', () => {
      this.running.delete(worker);
      this.opened.delete(worker);
    });
    const { announcements } = await nextMessage(worker, 'opened');
    this.announcements.push(...announcements);
    this.opened.set(worker, number);
    return worker;
  }

  private async putInService(worker: Worker, number: number): Promise<void> {
    send(worker, { type: 'listen' });
    await nextMessage(worker, 'listening');
    worker.once('exit', () => void this.replace(number));
  }

  private async replace(number: number): Promise<void> {
    await sleep(RESTART_DELAY_MS);
    if (this.isClosed) return;
    this.progress(`Worker ${number + 1} has stopped. Starting another…`);
    try {
      await this.putInService(await this.fork(number), number);
    } catch {
      void this.replace(number);
    }
  }

  private async relay(sender: Worker, message: FromWorker): Promise<void> {
    if (message.type === 'purged') this.receipts.confirm(message.id);
    if (message.type !== 'purge') return;
    const others = [...this.opened.keys()].filter((worker) => worker !== sender);
    await Promise.all(others.map((worker) => this.receipts.expect((id) => send(worker, { ...message, id }))));
    send(sender, { type: 'purged', id: message.id });
  }
}
