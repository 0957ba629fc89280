import { sql, type Sql } from '#framework/db';

/** @api */
export interface PictureUse {
  file: string;
  /** Translated, such as "Product". */
  type: string;
  label: string;
  /** Where an admin can change it. */
  url?: string;
}

/**
 * Tells which of a module's records use pictures. Add one to the `sources` of `WhereUsed` in etc/di.xml.
 * It may be asked in a job, where there is no request.
 * @api
 */
export interface UsageSource {
  find(files: readonly string[]): Promise<PictureUse[]>;
}

/**
 * A join that gives `used.file` for each of the files that a text or JSON column names, bare or in a URL.
 * @example sql`SELECT used.file, p.title FROM blog_post p ${joinMentions(sql`p.content`, files)}`
 * @api
 */
export function joinMentions(column: Sql, files: readonly string[]): Sql {
  // The pattern rules out most rows in one pass, however many files there are.
  const anyFile = files.map((file) => file.replace(/\W/g, '\\$&')).join('|');
  return sql`JOIN unnest(${[...files]}::text[]) used(file)
    ON (${column})::text ~ ${anyFile} AND strpos((${column})::text, used.file) > 0`;
}
