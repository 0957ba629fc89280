// `npm test`: installs what is missing, then runs Vitest and Playwright side by side.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDependencies, packageDirectory, requireSupportedNode } from '../bin/bootstrap.js';

function run(command, ...args) {
  const { status } = spawnSync(command, args, { cwd: packageDirectory, stdio: 'inherit' });
  return status === 0;
}

async function succeeds(child) {
  const [status] = await once(child, 'close');
  return status === 0;
}

/** Each uses the time in which the other waits. Playwright's report is held back until Vitest's is complete. */
async function runBoth() {
  const start = (stdio, ...args) => spawn(process.execPath, args, { cwd: packageDirectory, stdio });
  const inNode = succeeds(start('inherit', vitest, 'run'));
  const browserTests = start('pipe', playwright, 'test');
  let printed = inNode;
  for (const name of ['stdout', 'stderr']) {
    browserTests[name].on('data', (chunk) => (printed = printed.then(() => process[name].write(chunk))));
  }
  const [nodePassed, browserPassed] = await Promise.all([inNode, succeeds(browserTests)]);
  await printed;
  if (!nodePassed) console.error("Vitest failed. Its report is above Playwright's.");
  return nodePassed && browserPassed;
}

requireSupportedNode();
ensureDependencies();

const vitest = join(packageDirectory, 'node_modules/vitest/vitest.mjs');
const playwright = join(packageDirectory, 'node_modules/@playwright/test/cli.js');
if (!existsSync(vitest)) run('npm', 'ci', '--ignore-scripts', '--include=dev', '--no-audit');

process.env.CERISE_TEST_ALL_MODULES ??= '1';

const { ensureBrowser } = await import('./browser.js');
const passed = run(process.execPath, 'bin/cerise', 'build') && (await ensureBrowser()) && (await runBoth());
process.exitCode = passed ? 0 : 1;
