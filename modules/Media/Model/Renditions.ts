import { argument, type Deps } from '#framework/di';
import { MediaStorage } from '../Api/MediaStorage';
import { renderPicture } from './imaging';
import { originalPath, renditionPath, type Rendition } from './picturePaths';

/** Makes the copies that shoppers get: each one once, however many ask for it, and a few at a time. */
export default class Renditions {
  static inject = { storage: MediaStorage, concurrency: argument(2) };
  private readonly pending = new Map<string, Promise<Buffer | undefined>>();
  private readonly waiting: (() => void)[] = [];
  private running = 0;

  constructor(private readonly deps: Deps<typeof Renditions>) {}

  /** Undefined when there is no such picture. */
  get(file: string, rendition: Rendition): Promise<Buffer | undefined> {
    const path = renditionPath(file, rendition);
    let job = this.pending.get(path);
    if (!job) {
      job = this.readOrMake(file, rendition).finally(() => this.pending.delete(path));
      this.pending.set(path, job);
    }
    return job;
  }

  private async readOrMake(file: string, rendition: Rendition): Promise<Buffer | undefined> {
    const { storage } = this.deps;
    const path = renditionPath(file, rendition);
    const kept = await storage.read(path);
    if (kept) return kept;
    return this.inTurn(async () => {
      const original = await storage.read(originalPath(file));
      const bytes = original && (await renderPicture(original, file, rendition));
      if (bytes) await storage.write(path, bytes);
      return bytes;
    });
  }

  private async inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.running < this.deps.concurrency) this.running++;
    else await new Promise<void>((start) => this.waiting.push(start));
    try {
      return await work();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }
}
