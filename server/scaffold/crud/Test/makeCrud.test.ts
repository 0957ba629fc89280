import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { descendants, parseXml } from '#framework/xml';
import { packageDirectory } from '#testing/database';
import { createProject } from '#testing/server';
import { addMakeCrudCommand } from '../../../cli/commands/makeCrud';
import { readEnvironment } from '../../../environment';

const FOLDER = 'extensions/Acme/Blog';
let project: string;

function makeCrud(...args: string[]) {
  const program = new Command();
  addMakeCrudCommand(program, readEnvironment(packageDirectory, { CERISE_PROJECT_DIR: project }));
  program.parse(['make:crud', ...args], { from: 'user' });
}

function values(path: string, attribute: string) {
  const root = parseXml(readFileSync(join(project, FOLDER, path), 'utf8'), path);
  return descendants(root).flatMap((node) => node.attributes[attribute] ?? []);
}

beforeEach(() => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  project = createProject({
    [`${FOLDER}/etc/module.xml`]: '<config>\n  <module name="Acme_Blog"/>\n</config>\n',
    [`${FOLDER}/etc/adminhtml/routes.xml`]: '<config><router id="admin"><route id="blog"/></router></config>',
  });
});

afterEach(() => {
  vi.restoreAllMocks();
  rmSync(project, { recursive: true });
});

it('adds several entities to a module that exists, under its own route', () => {
  makeCrud('Acme_Blog', 'Post');
  makeCrud('Acme_Blog', 'PostCategory');
  expect(values('etc/module.xml', 'name')).toEqual([
    'Acme_Blog',
    'Cerise_Backend',
    'Cerise_Ui',
    'Cerise_UiForm',
  ]);
  expect(values('etc/acl.xml', 'title').sort()).toEqual(['Post categories', 'Posts']);
  expect(values('etc/adminhtml/menu.xml', 'action')).toEqual(['blog/post/index', 'blog/postcategory/index']);
});

it('changes nothing when the entity exists', () => {
  makeCrud('Acme_Blog', 'Post');
  expect(() => makeCrud('Acme_Blog', 'Post')).toThrow('exists already');
  expect(values('etc/adminhtml/menu.xml', 'id')).toEqual(['Acme_Blog::post']);
});

it('says how to write the names', () => {
  expect(() => makeCrud('Cerise_Blog', 'Post')).toThrow('Vendor_Module');
  expect(() => makeCrud('Acme_Blog', 'blog post')).toThrow('such as BlogPost');
});
