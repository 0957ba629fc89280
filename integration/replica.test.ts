import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Application } from '#framework/application';
import { purge } from '#framework/cache';
import { execute, query, rendersPublicPage, sql } from '#framework/db';
import { packageDirectory, runSql, temporaryDirectory } from '#testing/database';
import { ORIGIN } from '#testing/Visitor';
import { readRegistry } from '../generated/registry.js';
import { Cluster } from '../server/database/Cluster';

const [primaryData, replicaData] = [temporaryDirectory(), temporaryDirectory()];
const primary = new Cluster(packageDirectory, primaryData);
const standby = new Cluster(packageDirectory, replicaData);
let application: Application;
let replicaUrl: string;

async function start(cluster: Cluster) {
  await cluster.start();
  return cluster.url(cluster.status()?.port ?? 0);
}

beforeAll(async () => {
  primary.create();
  cpSync(primaryData, replicaData, { recursive: true });
  const databaseUrl = await start(primary);
  writeFileSync(join(replicaData, 'postgres/standby.signal'), '');
  writeFileSync(join(replicaData, 'postgres/postgresql.auto.conf'), `primary_conninfo = '${databaseUrl}'\n`);
  replicaUrl = await start(standby);

  const folders = { dataDirectory: primaryData, packageDirectory, projectDirectory: packageDirectory };
  const settings = { mode: 'production' as const, databaseUrl, replicaUrl, origin: ORIGIN, ...folders };
  application = new Application(readRegistry(), settings);
  await application.open();
  await application.run('global', () => execute(sql`CREATE TABLE note AS SELECT 'old' AS body`));
});

afterAll(async () => {
  await application?.close();
  await standby.stop();
  await primary.stop();
  for (const folder of [primaryData, replicaData]) rmSync(folder, { recursive: true, force: true });
});

function read({ isPublic = true } = {}) {
  return application.run('frontend', async () => {
    rendersPublicPage.set(isPublic);
    const [row] = await query(sql`SELECT body, pg_is_in_recovery() AS "isReplica" FROM note`);
    return row;
  });
}

it('serves public pages from the replica only while it holds every change', async () => {
  const patiently = { timeout: 60_000 };
  await application.run('global', () => purge(['note']));
  await expect.poll(read, patiently).toEqual({ body: 'old', isReplica: true });
  expect(await read({ isPublic: false })).toEqual({ body: 'old', isReplica: false });

  await runSql(replicaUrl, 'SELECT pg_wal_replay_pause()');
  await expect
    .poll(() => runSql(replicaUrl, 'SELECT pg_get_wal_replay_pause_state() AS state'))
    .toEqual([{ state: 'paused' }]);
  await application.run('global', async () => {
    await execute(sql`UPDATE note SET body = 'new'`);
    await purge(['note']);
  });
  for (let attempt = 0; attempt < 4; attempt++) {
    expect(await read()).toEqual({ body: 'new', isReplica: false });
    await new Promise((waited) => setTimeout(waited, 200));
  }

  await runSql(replicaUrl, 'SELECT pg_wal_replay_resume()');
  await expect.poll(read, patiently).toEqual({ body: 'new', isReplica: true });

  await standby.stop();
  expect(await read()).toEqual({ body: 'new', isReplica: false });
});
