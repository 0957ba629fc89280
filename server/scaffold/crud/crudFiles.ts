import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { canonicalId } from '#framework/module';
import { OperatorError } from '../../OperatorError';
import { listFiles } from '../../project/files';
import type { CrudNames } from './crudNames';

type Files = Record<string, string>;

const REQUIRED_MODULES = ['Cerise_Backend', 'Cerise_Ui', 'Cerise_UiForm'];
const CONTENT_RESOURCE = '<resource id="Cerise_Backend::content">';

/** Adds lines as the last children of an element, and leaves the rest of the text as it is. */
function append(xml: string, tag: string, lines: string[]): string {
  const closing = new RegExp(`^( *)</${tag}>`, 'm').exec(xml);
  if (!closing) throw new OperatorError(`Expected </${tag}> on a line of its own, so nothing was written.`);
  const added = lines.map((line) => `${closing[1]}  ${line}\n`).join('');
  return xml.slice(0, closing.index) + added + xml.slice(closing.index);
}

function withSequence(xml: string): string {
  const listed = [...xml.matchAll(/name="(\w+)"/g)].map(([, name = '']) => canonicalId(name));
  const lines = REQUIRED_MODULES.filter((name) => !listed.includes(name)).map(
    (name) => `<module name="${name}"/>`,
  );
  if (xml.includes('</sequence>')) return append(xml, 'sequence', lines);
  const opened = xml.replace(/^( *)(<module [^>]*?)\s*\/>/m, '$1$2>\n$1</module>');
  return append(opened, 'module', ['<sequence>', ...lines.map((line) => `  ${line}`), '</sequence>']);
}

function withResource(xml: string, { resource, Plural }: CrudNames): string {
  const own = `<resource id="${resource}" title="${Plural}"/>`;
  if (xml.includes(CONTENT_RESOURCE)) return xml.replace(CONTENT_RESOURCE, `$&\n          ${own}`);
  const content = [CONTENT_RESOURCE, `  ${own}`, '</resource>'].map((line) => `  ${line}`);
  return append(xml, 'resources', ['<resource id="Cerise_Backend::admin">', ...content, '</resource>']);
}

function withMenuItem(xml: string, { resource, Plural, module, route, controller }: CrudNames): string {
  return append(xml, 'menu', [
    `<add id="${resource}" title="${Plural}" module="${module}" resource="${resource}"`,
    `  parent="Cerise_Backend::content" sortOrder="100" action="${route}/${controller}/index"/>`,
  ]);
}

/** The files that all of a module's entities share, and how each takes in one more. */
const SHARED: Record<string, (xml: string, names: CrudNames) => string> = {
  'etc/module.xml': withSequence,
  'etc/acl.xml': withResource,
  'etc/adminhtml/menu.xml': withMenuItem,
  'etc/adminhtml/routes.xml': (xml) => xml,
};

/** The entity's own files, and the new text of the module's shared ones. Paths start at `folder`. */
export function crudFiles(
  packageDirectory: string,
  folder: string,
  names: CrudNames,
): { own: Files; shared: Files } {
  const templates = join(packageDirectory, 'server/scaffold/crud/templates');
  const fill = (text: string): string =>
    text.replace(/\{\{(\w+)\}\}/g, (_match, key: keyof CrudNames) => names[key]);
  const own: Files = {};
  const shared: Files = {};
  for (const template of listFiles(templates)) {
    const path = fill(template.replace(/\.tpl$/, ''));
    const content = fill(readFileSync(join(templates, template), 'utf8'));
    const extend = SHARED[path];
    const present = join(folder, path);
    if (extend) shared[path] = extend(existsSync(present) ? readFileSync(present, 'utf8') : content, names);
    else own[path] = content;
  }
  return { own, shared };
}
