import { query, type Sql } from '#framework/db';
import { pool, type Deps } from '#framework/di';

/**
 * A check of stored data, which `bin/cerise doctor` runs. Add it to the `audits` of `AuditList`.
 * It changes nothing, and the shop may be selling meanwhile, so compare within one statement.
 * @api
 */
export interface Audit {
  /** What is true when there is no finding, such as "Stock equals its ledger". */
  readonly claim: string;
  /** What the operator can do about a finding. */
  readonly remedy?: string;
  /** One sentence for each record that is wrong. */
  findings(): Promise<string[]>;
}

/** @api */
export class AuditList {
  static inject = { audits: pool<Audit>() };
  constructor(private readonly deps: Deps<typeof AuditList>) {}

  all(): Audit[] {
    return Object.values(this.deps.audits);
  }
}

/** The column `finding` of each row of a statement. @api */
export async function findingsOf(statement: Sql): Promise<string[]> {
  return (await query<{ finding: string }>(statement)).map(({ finding }) => finding);
}
