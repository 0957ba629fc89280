import { Spool } from './Spool';
import type { Row } from './table';

const NONE = -1;

type KeptRow = [line: number, cells: [string, string][], problem?: string | null];

/** Groups rows by a key. They wait on disk, and only the keys stay in memory. */
export class RowSpool {
  private readonly spool = new Spool();
  /** Each key's last row, and for each row the one before it. A list for each key would take twice the memory. */
  private readonly indexes = new Map<string, number>();
  private readonly previous: number[] = [];

  get size(): number {
    return this.indexes.size;
  }

  add(key: string, { line, cells, problem }: Row): void {
    const kept: KeptRow = [line, [...cells], problem];
    const index = this.spool.add(Buffer.from(JSON.stringify(kept)));
    this.previous[index] = this.indexes.get(key) ?? NONE;
    this.indexes.set(key, index);
  }

  /** In the order of their first rows. */
  keys(): Iterable<string> {
    return this.indexes.keys();
  }

  has(key: string): boolean {
    return this.indexes.has(key);
  }

  get(key: string): Row[] {
    const rows: Row[] = [];
    for (let index = this.indexes.get(key) ?? NONE; index !== NONE; index = this.previous[index] ?? NONE) {
      const [line, cells, problem] = JSON.parse(this.spool.get(index).toString()) as KeptRow;
      rows.push({ line, cells: new Map(cells), problem: problem ?? undefined });
    }
    return rows.reverse();
  }

  close(): void {
    this.spool.close();
  }
}
