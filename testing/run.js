// `npm test`: installs what is missing, then runs Vitest and Playwright.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDependencies, packageDirectory, requireSupportedNode } from '../bin/bootstrap.js';

function run(command, ...args) {
  const { status } = spawnSync(command, args, { cwd: packageDirectory, stdio: 'inherit' });
  return status === 0;
}

requireSupportedNode();
ensureDependencies();

const vitest = join(packageDirectory, 'node_modules/vitest/vitest.mjs');
const playwright = join(packageDirectory, 'node_modules/@playwright/test/cli.js');
if (!existsSync(vitest)) run('npm', 'ci', '--ignore-scripts', '--include=dev', '--no-audit');

process.env.CERISE_TEST_ALL_MODULES ??= '1';

const { ensureBrowser } = await import('./browser.js');
const passed =
  run(process.execPath, 'bin/cerise', 'build') &&
  run(process.execPath, vitest, 'run') &&
  (await ensureBrowser()) &&
  run(process.execPath, playwright, 'test');
process.exit(passed ? 0 : 1);
