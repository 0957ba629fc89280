import { readFileSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { signIn } from '#testing/admin';
import { packageDirectory } from '#testing/database';
import { expect, test } from '#testing/playwright';
import { createProject, startShop, writeFiles, type RunningShop } from '#testing/server';
import { sourcePaths } from '../server/build/buildProject';
import { fingerprintByTime } from '../server/build/stamp';
import { loadProject } from '../server/project/loadProject';

const NEEDS_NO_BUILD = /^(make:|theme:|check|typecheck)/;

// Both guides are followed in one project, under one `npm run dev` that is never restarted.
test.describe.configure({ mode: 'serial' });

let project: string;
let shop: RunningShop;

test.beforeAll(async () => {
  project = createProject({});
  shop = await startShop({ projectDirectory: project, command: 'dev' });
});

test.afterAll(async () => {
  await shop?.stop();
  rmSync(project, { recursive: true });
});

/** A person is slower than the server's rebuild. A command that overtook it would do the same work again. */
async function rebuilt() {
  const wanted = fingerprintByTime(sourcePaths(loadProject(packageDirectory, project)));
  const stamp = () => readFile(join(project, 'generated/.stamp'), 'utf8').catch(() => 'building');
  await expect.poll(stamp, { timeout: 120_000, intervals: [100] }).toBe(wanted);
}

/** Saves each of a guide's files and runs each of its commands, in order. */
async function follow(guide: string) {
  const text = readFileSync(join(packageDirectory, 'docs', guide), 'utf8');
  for (const [, language, path, content = ''] of text.matchAll(
    /^```(\w+)(?: title="(.+)")?\n([\s\S]*?)^```/gm,
  )) {
    if (path) writeFiles(project, { [path]: content });
    if (language !== 'sh') continue;
    for (const line of content.trim().split('\n')) {
      const words = [...line.matchAll(/"([^"]*)"|(\S+)/g)].map(([, quoted, bare]) => quoted ?? bare ?? '');
      const args = words
        .slice(1)
        .map((word) => (/^(themes|extensions)\//.test(word) ? join(project, word) : word));
      if (!NEEDS_NO_BUILD.test(args[0] ?? '')) await rebuilt();
      const { exitCode, stdout, stderr } = await shop.cerise(...args);
      expect(exitCode, `${line}\n${stdout}${stderr}`).toBe(0);
    }
  }
}

test('the theming guide restyles the shop, moves a block and overrides a template', async ({ page }) => {
  await page.goto(`${shop.url}/checkout/cart`);
  await follow('theming.md');

  await expect(page.getByRole('heading', { level: 1 })).toHaveText('~ Your basket ~');
  await expect(page.getByText('We plant a tree for every order')).toHaveCSS(
    'background-color',
    'rgb(31, 111, 67)',
  );
  await expect(page.locator('.page-footer > * > :first-child')).toContainText('©');
});

test('a mistake shows in the open page with its file and line, until it is mended', async ({ context }) => {
  const page = await context.newPage();
  await page.goto(`${shop.url}/checkout/cart`);
  const file = 'themes/Acme/forest/Cerise_Theme/layout/default.xml';
  const good = readFileSync(join(project, file), 'utf8');

  writeFiles(project, { [file]: good.replace('"copyright"', '"copyrite"') });
  await expect(page.locator('pre')).toContainText(`${file}:4: No layout declares`);
  writeFiles(project, { [file]: good });
  await expect(page.getByText('We plant a tree for every order')).toBeVisible();
});

test('the extension guide adds a table, a page, a route, a command, a plugin and a grid mixin', async ({
  page,
}) => {
  await follow('extending.md');

  await page.goto(`${shop.url}/acme_faq`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('~ Faq (2) ~');
  await expect(page.getByText('Can I return a gift?')).toBeVisible();
  const { body } = await shop.visitor().json('GET', '/rest/V1/faq');
  expect(body[0]).toEqual({ question: 'Do you ship abroad?', answer: 'Yes, everywhere.' });

  await signIn(page, shop.url);
  await page.goto(`${shop.url}/admin/cron/schedule/index`);
  await expect(page.getByRole('cell', { name: 'PENDING', exact: true }).first()).toBeVisible();
});
