import { db, execute, isUniqueViolation, query, queryOne, sql } from '#framework/db';
import { NotFoundError, UserError } from '#framework/error';

const MAX_NAME_LENGTH = 80;

export interface Folder {
  id: number;
  name: string;
  depth: number;
}

/** Each folder is followed by its subfolders. */
export function listFolders(): Promise<Folder[]> {
  return query<Folder>(sql`
    WITH RECURSIVE tree AS (
      SELECT id, name, ARRAY[lower(name)] AS path FROM media_gallery_folder WHERE parent_id IS NULL
      UNION ALL
      SELECT f.id, f.name, tree.path || lower(f.name) FROM media_gallery_folder f JOIN tree ON f.parent_id = tree.id
    )
    SELECT id, name, cardinality(path) - 1 AS depth FROM tree ORDER BY path`);
}

/** Inside a transaction, the folder cannot be deleted until it ends. */
export async function requireFolder(id: number | undefined): Promise<void> {
  if (id === undefined) return;
  const found = await queryOne(sql`SELECT id FROM media_gallery_folder WHERE id = ${id} FOR KEY SHARE`);
  if (!found) throw new NotFoundError('This folder no longer exists.');
}

async function withName<T>(typed: string, save: (name: string) => Promise<T>): Promise<T> {
  const name = typed.replace(/\p{Cc}/gu, '').trim();
  if (name === '' || name.length > MAX_NAME_LENGTH) {
    throw new UserError("A folder's name must have 1 to %1 characters.", MAX_NAME_LENGTH);
  }
  return save(name).catch((error: unknown) => {
    throw isUniqueViolation(error) ? new UserError('There is already a folder "%1" here.', name) : error;
  });
}

export async function createFolder(typed: string, parentId?: number): Promise<number> {
  await requireFolder(parentId);
  return (await withName(typed, (name) => db().mediaGalleryFolder.create({ data: { name, parentId } }))).id;
}

export async function renameFolder(id: number, typed: string): Promise<void> {
  await requireFolder(id);
  await withName(typed, (name) =>
    execute(sql`UPDATE media_gallery_folder SET name = ${name} WHERE id = ${id}`),
  );
}

/** Its subfolders go too. The pictures stay, in no folder. */
export async function deleteFolder(id: number): Promise<void> {
  await db().mediaGalleryFolder.deleteMany({ where: { id } });
}
