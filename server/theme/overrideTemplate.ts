import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { canonicalId, type ViewFile } from '#framework/module';
import { didYouMean } from '#framework/xml';
import { writeAtomically } from '../build/stamp';
import { OperatorError } from '../OperatorError';
import { displayPath } from '../project/files';
import type { Project, ThemeSource } from '../project/Project';
import { inheritedFiles, snapshotFile } from './overrides';

const CORE_FOLDERS = /^(framework|modules|components)\//;

/** A copy lives elsewhere and outside the core's package, so what it imports needs another spelling. */
function movedImport(project: Project, specifier: string, from: string, to: string): string {
  if (specifier.startsWith('#')) return `cerise-commerce/${specifier.slice(1)}`;
  if (!specifier.startsWith('.')) return specifier;
  const target = join(dirname(from), specifier);
  const inCore = displayPath(project.packageDirectory, target);
  if (CORE_FOLDERS.test(inCore)) return `cerise-commerce/${inCore}`;
  return displayPath(dirname(to), target).replace(/^(?!\.)/, './');
}

/** Copies a template into a theme, notes the original for `theme:audit`, and gives the new file. */
export function overrideTemplate(project: Project, theme: ThemeSource, writtenId: string): string {
  const id = canonicalId(writtenId).replace(/\.(phtml|tsx)$/, '');
  const idOf = (file: ViewFile): string => `${file.module}::${file.path.replace('.tsx', '')}`;
  const templates = inheritedFiles(project, theme, 'templates');
  const original = templates.findLast((file) => idOf(file) === id);
  if (!original) {
    throw new OperatorError(`There is no template "${id}".${didYouMean(id, templates.map(idOf))}`);
  }

  const from = join(project.directory, original.file);
  const to = join(theme.directory, original.module, 'templates', original.path);
  const shown = displayPath(project.directory, to);
  if (existsSync(to)) throw new OperatorError(`${shown} exists already.`);

  const source = readFileSync(from, 'utf8');
  const moved = source.replace(/(?<=\bfrom ')[^']+(?=';)/g, (specifier) =>
    movedImport(project, specifier, from, to),
  );
  writeAtomically(to, moved);
  writeAtomically(snapshotFile(project, theme, shown), source);
  return shown;
}
