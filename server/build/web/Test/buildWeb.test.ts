import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { packageDirectory } from '#testing/database';
import { createProject } from '#testing/server';
import { loadProject } from '../../../project/loadProject';
import { buildWeb } from '../buildWeb';
import { checkAmd } from '../checkAmd';

const VIEW = 'extensions/Acme/Blog/view/frontend';

function projectWith(files: Record<string, string>) {
  const directory = createProject({
    'extensions/Acme/Blog/etc/module.xml': '<config><module name="Acme_Blog"/></config>',
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`${VIEW}/${path}`, text])),
  });
  onTestFinished(() => rmSync(directory, { recursive: true }));
  return loadProject(packageDirectory, directory);
}

async function mistakesIn(files: Record<string, string>) {
  const mistakes = await checkAmd(projectWith(files));
  return mistakes
    .filter(({ file }) => file.startsWith(VIEW))
    .map(({ message }) => message.slice(VIEW.length + 1));
}

test('an id that names nothing is reported with its line and the nearest name', async () => {
  const mistakes = await mistakesIn({
    'requirejs-config.js': `var config = {
      map: { '*': { post: 'Acme_Blog/js/pots', blog: 'Acme_Blog/js' } },
      paths: { remote: 'https://example.com/remote' },
      deps: ['remote', 'blog/post', 'mage/translat'],
      config: { mixins: {
        'Magento_Ui/js/modal/modl': { 'Acme_Blog/js/post': true },
        uiComponent: { 'Acme_Blog/js/posts': false },
      } },
    };`,
    'web/js/post.js': `define(['domReady!', 'text!ui/none.html',\n './lists'], function () {});`,
    'web/js/list.ts': `import type { A } from 'nowhere';\nexport default (): A => import('knockot');`,
  });
  expect(mistakes).toEqual([
    expect.stringMatching(/^requirejs-config.js:6: The mixin target .* "Cerise_Ui\/js\/modal\/modal"\?$/),
    expect.stringMatching(/^requirejs-config.js:7: The mixin .* "Acme_Blog\/js\/post"\?$/),
    expect.stringMatching(/^requirejs-config.js:2: The map target "Acme_Blog\/js\/pots"/),
    expect.stringMatching(/^requirejs-config.js:4: The dependency .* "mage\/translate"\?$/),
    expect.stringMatching(/^web\/js\/list.ts:2: The import "knockot" .* "knockout"\?$/),
    expect.stringMatching(/^web\/js\/post.js:1: The import "text!ui\/none.html"/),
    expect.stringMatching(/^web\/js\/post.js:2: The import ".\/lists"/),
  ]);
});

test.each([
  ['web/js/post.ts', '\nconst = 1;', /^web\/js\/post.ts:2: /],
  ['web/js/post.js', '\nexport default 1;', /^web\/js\/post.js:2: .*\.ts/],
  ['requirejs-config.js', '\nvar config = window.settings;', /^requirejs-config.js:2: window is not defined/],
  ['requirejs-config.js', "var config = {\n deps: 'a' };", /^requirejs-config.js:2: deps: .*array/],
  ['requirejs-config.js', 'var config = {\n mixins: {} };', /^requirejs-config.js:2: .*config\.mixins/],
  ['requirejs-config.js', "var config = {\n npm: { a: 'absent/a.js' } };", /:2: No installed package/],
])('a broken %s is reported with its line: %j', async (path, text, expected) => {
  expect(await mistakesIn({ [path]: text })).toEqual([expect.stringMatching(expected)]);
});

test('a style sheet that refers to a missing picture stops the build', async () => {
  const project = projectWith({ 'web/css/styles.css': '.post { background: url(../images/absent.png); }' });
  await expect(buildWeb(project)).rejects.toThrow(`${VIEW}/web/images/absent.png`);
});

test('a style sheet that does not compile is named', async () => {
  const project = projectWith({ 'web/css/styles.css': '.post { @apply bg-acent; }' });
  await expect(buildWeb(project)).rejects.toThrow(`changed last is ${VIEW}/web/css/styles.css`);
});
