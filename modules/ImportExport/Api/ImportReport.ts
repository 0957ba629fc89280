/** @api */
export interface Refusal {
  /** Every line that was left out. The one at fault comes first. */
  lines: number[];
  column?: string;
  /** What the rows describe, such as a SKU. */
  subject?: string;
  message: string;
}

/** Hears of things as they happen, as there may be too many to keep. @api */
export interface ImportListener {
  refused?(refusal: Refusal): void;
  warned?(message: string): void;
  progressed?(done: number, total: number): void;
}

/** What an import did. @api */
export class ImportReport {
  created = 0;
  updated = 0;
  deleted = 0;
  refusedRows = 0;
  /** What was created along the way, by heading, such as `Categories`. */
  readonly definitions = new Map<string, Set<string>>();

  constructor(private readonly listener: ImportListener = {}) {}

  refuse(refusal: Refusal): void {
    this.refusedRows += refusal.lines.length;
    this.listener.refused?.(refusal);
  }

  /** For something that was imported otherwise than the file says, or not at all. */
  warn(message: string): void {
    this.listener.warned?.(message);
  }

  define(heading: string, name: string): void {
    this.definitions.set(heading, (this.definitions.get(heading) ?? new Set<string>()).add(name));
  }

  progress(done: number, total: number): void {
    this.listener.progressed?.(done, total);
  }
}
