import { describe, expect, it } from 'vitest';
import { cachedValue, purge } from '#framework/cache';
import {
  afterCommit,
  captureStatements,
  db,
  execute,
  query,
  savepoint,
  sql,
  transaction,
} from '#framework/db';
import { useShop } from '#testing/shop';

const shop = useShop();
const patchNames = async (prefix: string) =>
  (
    await query<{ name: string }>(sql`SELECT name FROM patch_list WHERE name LIKE ${`${prefix}%`} ORDER BY 1`)
  ).map((row) => row.name);

describe('a transaction', () => {
  it('rolls back what Prisma and plain SQL wrote, together', () =>
    shop.run(async () => {
      const failing = transaction(async () => {
        await db().appliedPatch.create({ data: { name: 'a1' } });
        await execute(sql`INSERT INTO patch_list (name) VALUES ('a2')`);
        expect(await patchNames('a')).toEqual(['a1', 'a2']);
        throw new Error('undo');
      });
      await expect(failing).rejects.toThrow('undo');
      expect(await patchNames('a')).toEqual([]);
    }));

  it('keeps parallel transactions apart', () =>
    shop.run(async () => {
      const attempt = (name: string) =>
        transaction(async () => {
          await execute(sql`INSERT INTO patch_list (name) VALUES (${name})`);
          expect(await db().appliedPatch.findUnique({ where: { name } })).not.toBeNull();
          if (name !== 'b7') throw new Error('undo');
        });
      await Promise.allSettled(Array.from({ length: 30 }, (_, index) => attempt(`b${index}`)));
      expect(await patchNames('b')).toEqual(['b7']);
    }));

  it('does not report success after a swallowed SQL error', () =>
    shop.run(async () => {
      const swallowing = transaction(() => execute(sql`SELECT 1 / 0`).catch(() => undefined));
      await expect(swallowing).rejects.toThrow('aborted');
    }));

  it('undoes only the failed savepoint', () =>
    shop.run(async () => {
      await transaction(async () => {
        await execute(sql`INSERT INTO patch_list (name) VALUES ('c1')`);
        await savepoint(() => execute(sql`INSERT INTO patch_list (name) VALUES ('c2'), ('c1')`)).catch(
          () => {},
        );
      });
      expect(await patchNames('c')).toEqual(['c1']);
    }));

  it('succeeds, and runs the later callbacks, when one fails after the commit', () =>
    shop.run(async () => {
      const ran: string[] = [];
      const result = await transaction(async () => {
        await afterCommit(() => Promise.reject(new Error('too late')));
        await afterCommit(() => void ran.push('second'));
        return 'saved';
      });
      expect([result, ran]).toEqual(['saved', ['second']]);
    }));

  it('forgets the callbacks of a failed savepoint, and still purges before the others run', () =>
    shop.run(async () => {
      const ran: string[] = [];
      const note = (name: string) => afterCommit(() => void ran.push(`${name} ${shop.purged.includes('e')}`));
      await transaction(async () => {
        await note('before');
        const failing = savepoint(async () => {
          await purge(['undone']);
          await savepoint(() => note('undone'));
          throw new Error('undo');
        });
        await expect(failing).rejects.toThrow('undo');
        await savepoint(() => note('after'));
        await purge(['e']);
      });
      expect(ran).toEqual(['before true', 'after true']);
    }));

  it('purges on commit only, and never caches what it has not committed', () =>
    shop.run(async () => {
      const cached = cachedValue(['d'], () => patchNames('d'));
      const insert = (name: string, fails: boolean) =>
        transaction(async () => {
          await execute(sql`INSERT INTO patch_list (name) VALUES (${name})`);
          await purge(['d']);
          expect(await cached()).toContain(name);
          if (fails) throw new Error('undo');
        });
      await expect(insert('d1', true)).rejects.toThrow('undo');
      expect(await cached()).toEqual([]);
      expect(shop.purged).not.toContain('d');
      await insert('d2', false);
      expect(await cached()).toEqual(['d2']);
    }));
});

it.each(['', 'config', 'null'])('empties every cache on a hand-written notification "%s"', async (text) => {
  shop.purged.length = 0;
  await shop.run(() => execute(sql`SELECT pg_notify('cerise_purge', ${text})`));
  await expect.poll(() => shop.purged, { timeout: 10_000 }).toContain('*');
});

it('counts the statements of Prisma and of plain SQL', () =>
  shop.run(async () => {
    const statements = await captureStatements(() =>
      Promise.all([db().session.count(), query(sql`SELECT 1`)]),
    );
    expect(statements).toHaveLength(2);
  }));
