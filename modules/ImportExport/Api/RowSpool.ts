import { Spool } from './Spool';
import type { Row } from './table';

/** Groups rows by a key. They wait on disk, and only the keys stay in memory. */
export class RowSpool {
  private readonly spool = new Spool();
  private readonly indexes = new Map<string, number[]>();

  get size(): number {
    return this.indexes.size;
  }

  add(key: string, { line, cells, problem }: Row): void {
    const index = this.spool.add(Buffer.from(JSON.stringify({ line, problem, cells: [...cells] })));
    const known = this.indexes.get(key);
    if (known) known.push(index);
    else this.indexes.set(key, [index]);
  }

  /** In the order of their first rows. */
  keys(): Iterable<string> {
    return this.indexes.keys();
  }

  has(key: string): boolean {
    return this.indexes.has(key);
  }

  get(key: string): Row[] {
    return (this.indexes.get(key) ?? []).map((index) => {
      const kept = JSON.parse(this.spool.get(index).toString()) as Row & { cells: [string, string][] };
      return { ...kept, cells: new Map(kept.cells) };
    });
  }

  close(): void {
    this.spool.close();
  }
}
