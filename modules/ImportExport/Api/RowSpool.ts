import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { settings } from '#framework/context';
import type { Row } from './table';

/** Keeps rows on disk, so that an importer can take them in any order without holding them in memory. @api */
export class RowSpool {
  private readonly descriptor: number;
  private readonly offsets = [0];

  constructor() {
    // The system's temporary folder may itself be in memory.
    const { dataDirectory } = settings();
    mkdirSync(dataDirectory, { recursive: true });
    const path = join(dataDirectory, `import-${randomUUID()}`);
    this.descriptor = openSync(path, 'wx+', 0o600);
    // Without a name, the file goes when the process does, however that ends.
    unlinkSync(path);
  }

  /** @returns The number by which `get` finds it. */
  add({ line, cells, problem }: Row): number {
    const bytes = Buffer.from(JSON.stringify({ line, problem, cells: [...cells] }));
    writeFileSync(this.descriptor, bytes);
    return this.offsets.push((this.offsets.at(-1) ?? 0) + bytes.length) - 2;
  }

  get(index: number): Row {
    const [start = 0, end = 0] = this.offsets.slice(index, index + 2);
    const bytes = Buffer.allocUnsafe(end - start);
    readSync(this.descriptor, bytes, 0, bytes.length, start);
    const kept = JSON.parse(bytes.toString()) as Omit<Row, 'cells'> & { cells: [string, string][] };
    return { ...kept, cells: new Map(kept.cells) };
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
