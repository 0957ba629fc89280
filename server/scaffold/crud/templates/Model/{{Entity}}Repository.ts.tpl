import { execute, queryOne, sql } from 'cerise-commerce/framework/db';
import { NotFoundError } from 'cerise-commerce/framework/error';

export interface {{Entity}}Fields {
  title: string;
  description: string;
  is_active: boolean;
}

export interface {{Entity}}Record extends {{Entity}}Fields {
  id: number;
}

export default class {{Entity}}Repository {
  find(id: number): Promise<{{Entity}}Record | undefined> {
    return queryOne(sql`SELECT id, title, description, is_active FROM {{table}} WHERE id = ${id}`);
  }

  /** Without an id it makes a new record. */
  async save({ title, description, is_active }: {{Entity}}Fields, id?: number): Promise<number> {
    const insert = sql`
      INSERT INTO {{table}} (title, description, is_active)
      VALUES (${title}, ${description}, ${is_active}) RETURNING id`;
    const update = sql`
      UPDATE {{table}}
      SET title = ${title}, description = ${description}, is_active = ${is_active}, updated_at = now()
      WHERE id = ${id} RETURNING id`;
    const saved = await queryOne<{ id: number }>(id === undefined ? insert : update);
    if (!saved) throw new NotFoundError('This {{noun}} no longer exists.');
    return saved.id;
  }

  async delete(ids: readonly number[]): Promise<void> {
    await execute(sql`DELETE FROM {{table}} WHERE id = ANY(${ids})`);
  }
}
