import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageDirectory, temporaryDirectory } from '#testing/database';

export const hasVarnish = spawnSync('varnishd', ['-V']).status === 0;

/** Runs the shipped VCL, with nothing changed but the two nodes' ports. Gives the function that stops it. */
export function startVarnish(port: number, [first, second]: string[]): () => Promise<void> {
  const directory = temporaryDirectory();
  const vcl = readFileSync(join(packageDirectory, 'deploy/varnish.vcl'), 'utf8')
    .replace('"3001"', `"${first}"`)
    .replace('"3002"', `"${second}"`);
  writeFileSync(join(directory, 'test.vcl'), vcl);
  const server = spawn(
    'varnishd',
    [
      ...['-j', 'none', '-F', '-T', 'none', '-s', 'malloc,32m', '-p', 'thread_pool_min=10'],
      ...['-a', `127.0.0.1:${port}`, '-n', join(directory, 'work'), '-f', join(directory, 'test.vcl')],
    ],
    { stdio: ['ignore', 'ignore', 'pipe'] },
  );
  let messages = '';
  server.stderr.on('data', (chunk) => (messages += chunk));
  server.on('exit', () => server.killed || console.error(messages));
  const exited = once(server, 'exit');
  return async () => {
    server.kill();
    await exited;
    rmSync(directory, { recursive: true, force: true });
  };
}
