import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findContext, settings } from '#framework/context';

/** Pieces of data that wait on disk and not in memory. */
export class Spool {
  private readonly descriptor: number;
  private readonly offsets = [0];

  constructor() {
    // The system's temporary folder may itself be in memory.
    const directory = findContext() ? settings().dataDirectory : tmpdir();
    mkdirSync(directory, { recursive: true });
    const path = join(directory, `import-${randomUUID()}`);
    this.descriptor = openSync(path, 'wx+', 0o600);
    // Without a name, the file goes when the process does, however that ends.
    unlinkSync(path);
  }

  /** @returns The number by which `get` finds it. */
  add(bytes: Uint8Array): number {
    writeFileSync(this.descriptor, bytes);
    return this.offsets.push((this.offsets.at(-1) ?? 0) + bytes.length) - 2;
  }

  get(index: number): Buffer {
    const [start, end] = [this.offsets[index], this.offsets[index + 1]];
    if (start === undefined || end === undefined) throw new RangeError(`The spool has no piece ${index}.`);
    const bytes = Buffer.allocUnsafe(end - start);
    readSync(this.descriptor, bytes, 0, bytes.length, start);
    return bytes;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
