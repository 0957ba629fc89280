import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTwoFilesPatch } from 'diff';
import { writeAtomically } from '../build/stamp';
import { displayPath, listFiles } from '../project/files';
import type { Project, ThemeSource } from '../project/Project';
import { overridesOf, snapshotFile, type Override } from './overrides';

function textOverrides(project: Project, theme: ThemeSource): Override[] {
  const overrides = overridesOf(project, theme, ['templates', 'layout', 'page_layout', 'web']);
  return overrides.filter(({ file }) => /\.(tsx?|js|html|xml|css)$/.test(file.path));
}

function read(file: string): string {
  return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
}

/** One finding for each override whose original has changed, has gone, or was never noted. */
export function auditTheme(project: Project, theme: ThemeSource): string[] {
  const overrides = textOverrides(project, theme);
  const changed = overrides.flatMap(({ file, original }) => {
    const snapshot = snapshotFile(project, theme, file.file);
    if (!existsSync(snapshot)) {
      return [`${file.file}: its original is not noted yet. Review it, then run with --accept.`];
    }
    const [before, now] = [read(snapshot), read(join(project.directory, original.file))];
    if (before === now) return [];
    const patch = createTwoFilesPatch(`${original.file} (then)`, `${original.file} (now)`, before, now);
    return [`${file.file}: its original has changed.\n${patch.slice(patch.indexOf('---'))}`];
  });

  const orphaned = listFiles(join(theme.directory, '.originals'))
    .map((path) => join(theme.directory, path.replace(/\.txt$/, '')))
    .filter(existsSync)
    .map((path) => displayPath(project.directory, path))
    .filter((path) => !overrides.some(({ file }) => file.file === path));
  return [...changed, ...orphaned.map((path) => `${path}: its original is gone, or its module is disabled.`)];
}

/** Notes today's originals as reviewed. */
export function acceptOriginals(project: Project, theme: ThemeSource): void {
  for (const { file, original } of textOverrides(project, theme)) {
    writeAtomically(snapshotFile(project, theme, file.file), read(join(project.directory, original.file)));
  }
}
