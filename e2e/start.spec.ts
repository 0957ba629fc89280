import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packageDirectory, temporaryDirectory } from '#testing/database';
import { expect, test } from '#testing/playwright';
import { runCerise } from '#testing/server';
import { freePort } from '../server/http/freePort';

test('the server runs its own database, shares it with the command line, and stops it on Ctrl-C', async ({
  request,
}) => {
  const dataDirectory = temporaryDirectory();
  const port = String(await freePort());
  const variables = {
    CERISE_DATA_DIR: dataDirectory,
    CERISE_DEMO: '0',
    CERISE_ADMIN_PASSWORD: '',
    CERISE_WORKERS: '2',
    HOST: '',
    PORT: port,
  };
  const origin = `http://127.0.0.1:${port}`;
  const isDatabaseRunning = () => existsSync(join(dataDirectory, 'postgres/postmaster.pid'));

  const serve = async (work: (output: string) => Promise<void>, signal: NodeJS.Signals) => {
    const env = { ...process.env, DATABASE_URL: '', ...variables };
    const server = spawn(process.execPath, [join(packageDirectory, 'bin/cerise'), 'start'], { env });
    const exited = once(server, 'exit');
    let output = '';
    server.stdout.on('data', (chunk) => (output += chunk));
    server.stderr.on('data', (chunk) => (output += chunk));
    try {
      await expect.poll(() => output, { timeout: 120_000 }).toContain(`Admin: ${origin}/admin`);
      await work(output);
    } finally {
      server.kill(signal);
    }
    return (await exited)[0];
  };

  await serve(async (output) => {
    const password = /password:? +(\S+)/i.exec(output)?.[1];
    const token = await request.post(`${origin}/rest/V1/integration/admin/token`, {
      data: { username: 'admin', password },
    });
    expect(token.status()).toBe(200);
    expect((await request.get(`${origin}/health`)).status()).toBe(200);
    expect((await runCerise(['start'], variables)).stderr).toContain(`Port ${port} is in use`);

    const cacheState = async () => (await request.get(origin)).headers()['x-cache'];
    expect(await cacheState()).toBe('MISS');
    await expect.poll(cacheState).toBe('HIT');
    await runCerise(['config:set', 'general/store_information/name', 'Renamed from outside'], variables);
    await expect.poll(async () => (await request.get(origin)).text()).toContain('Renamed from outside');
  }, 'SIGKILL');

  const exitCode = await serve(async (output) => {
    expect(output).not.toMatch(/password/i);
    expect(await (await request.get(origin)).text()).toContain('Renamed from outside');
  }, 'SIGINT');
  expect([exitCode, isDatabaseRunning()]).toEqual([0, false]);

  const shown = await runCerise(['config:show', 'general/store_information/name'], variables);
  expect(shown.stdout).toContain('Renamed from outside');
  expect(isDatabaseRunning()).toBe(false);
  rmSync(dataDirectory, { recursive: true });
});
