import { currentContext } from '#framework/context';
import { execute, query, sql, transaction } from '#framework/db';
import type { Token } from '#framework/di';

/**
 * A class in a module's `Setup/Patch/Data/` folder. It is applied once, in a transaction, after the migrations.
 * Patches run in module order, then by name. A static `dependencies` list of other patches moves those first.
 * @api
 */
export interface DataPatch {
  apply(): Promise<void>;
}

/** The data of the event `server_start_before`, which fires before the server takes requests. @api */
export interface ServerStart {
  /** Tells the operator what is taking time. */
  progress(line: string): void;
  /** Adds a line to what is printed under the shop's address. */
  announce(line: string): void;
}

export async function applyDataPatches(): Promise<void> {
  const container = currentContext().runtime.container('global');
  const { classes } = container.config;
  const rows = await query<{ name: string }>(sql`SELECT name FROM patch_list`);
  const started = new Set(rows.map((row) => row.name));

  const apply = async (patch: Token): Promise<void> => {
    const name = classes.nameOf(patch);
    if (!name || started.has(name)) return;
    started.add(name);
    for (const dependency of (patch as { dependencies?: Token[] }).dependencies ?? []) {
      await apply(dependency);
    }
    try {
      await transaction(async () => {
        await (container.get(patch) as DataPatch).apply();
        await execute(sql`INSERT INTO patch_list (name) VALUES (${name})`);
      });
    } catch (cause) {
      throw new Error(`The data patch ${name} failed: ${(cause as Error).message}`, { cause });
    }
  };

  for (const name of classes.names().filter((candidate) => candidate.includes('\\Setup\\Patch\\Data\\'))) {
    const patch = classes.find(name);
    if (patch) await apply(patch);
  }
}
