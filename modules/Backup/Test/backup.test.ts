import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import pg from 'pg';
import { afterAll, expect, it } from 'vitest';
import { settings } from '#framework/context';
import { execute, identifier, migrate, query, sql } from '#framework/db';
import { encrypt } from '#framework/security';
import { temporaryDirectory } from '#testing/database';
import { useShop, type TestShop } from '#testing/shop';

const source = useShop();
const target = useShop();
const folder = temporaryDirectory();
const file = join(folder, 'shop.tar.gz');
afterAll(() => rmSync(folder, { recursive: true }));

const inData = (shop: TestShop, path: string) => join(shop.application.settings.dataDirectory, path);

function put(path: string, content: string) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Every row, constraint and waiting job. */
function contentOf(shop: TestShop) {
  return shop.run(async () => {
    const content: Record<string, unknown> = {
      constraints: await query(sql`
        SELECT conname FROM pg_constraint WHERE connamespace = 'public'::regnamespace ORDER BY 1`),
      jobs: await query(
        sql`SELECT payload::text, key, run_at FROM graphile_worker._private_jobs ORDER BY id`,
      ),
    };
    const tables = await query<{ name: string }>(sql`
      SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public' AND tablename !~ '^_'`);
    for (const { name } of tables) {
      content[name] = await query(sql`SELECT entry::text FROM ${identifier(name)} entry ORDER BY 1`);
    }
    return content;
  });
}

it('restores every row, counter, job and file, also of an extension that is no longer installed', async () => {
  await source.run(async () => {
    const script =
      'CREATE TABLE acme_note (id serial PRIMARY KEY, body text, parent int REFERENCES acme_note)';
    await migrate([{ name: 'Acme_Notes/0001', sql: script }]);
    await execute(
      sql`INSERT INTO acme_note (body, parent) VALUES (${'tab\t\\.\n漢字'}, 2), (${encrypt('x')}, NULL)`,
    );
    await execute(sql`SELECT graphile_worker.add_job('cerise_job', '{"a": 1}', job_key := 'waiting')`);
  });
  put(inData(source, 'media/.originals/a.jpg'), 'original');
  put(inData(source, 'media/cache/a.webp'), 'resized');
  put(inData(target, 'media/old.jpg'), 'old');

  await source.command('backup', [file]);
  const { output } = await target.command('restore', [file]);

  expect(await contentOf(target)).toEqual(await contentOf(source));
  const next = await target.run(() => query(sql`INSERT INTO acme_note DEFAULT VALUES RETURNING id`));
  expect(next).toEqual([{ id: 3 }]);
  for (const path of ['media/.originals/a.jpg', 'secret.key']) {
    expect(readFileSync(inData(target, path))).toEqual(readFileSync(inData(source, path)));
  }
  expect(['media/cache', 'media/old.jpg'].filter((path) => existsSync(inData(target, path)))).toEqual([]);

  await target.command('restore', [output.split(' ').at(-1) ?? '']);
  expect(readFileSync(inData(target, 'media/old.jpg'), 'utf8')).toBe('old');
});

it('refuses a cut-off backup or another kind of file, and changes nothing', async () => {
  const before = await contentOf(target);
  const whole = readFileSync(file);
  writeFileSync(join(folder, 'cut.tar.gz'), whole.subarray(0, whole.length / 2));
  writeFileSync(join(folder, 'text.tar.gz'), 'sku,name\n'.repeat(200));

  for (const name of ['cut.tar.gz', 'text.tar.gz']) {
    await expect(target.command('restore', [join(folder, name)])).rejects.toThrow(
      'is damaged, or is not a backup',
    );
  }
  await expect(target.command('restore', [join(folder, 'none')])).rejects.toThrow('There is no file');
  await expect(source.command('backup', [file])).rejects.toThrow('already exists');
  expect(await contentOf(target)).toEqual(before);
});

it('refuses to restore under a running server', async () => {
  const connectionString = await target.run(() => settings().databaseUrl);
  const server = new pg.Client({ connectionString, application_name: 'cerise purges' });
  await server.connect();
  await expect(target.command('restore', [file])).rejects.toThrow('Stop it, then restore');
  await server.end();
});
