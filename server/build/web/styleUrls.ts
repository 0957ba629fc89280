import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { canonicalId, type ViewFile } from '#framework/module';
import { OperatorError } from '../../OperatorError';
import type { Project } from '../../project/Project';
import { isUrl } from './mergeConfig';
import { packageFile } from './packageFile';
import { publishFile } from './publish';

// Quoted strings are matched too, so that nothing inside a data URL is taken for a URL.
const URL_OR_STRING = /url\(\s*(?:"((?:\\.|[^"\\])*)"|'([^']*)'|([^)]*))\s*\)|"(?:\\.|[^"\\])*"/g;

/** The asset ids that a path may mean, given the `web` folders that style sheets came from. */
function assetIdsOf(path: string, entries: readonly ViewFile[]): string[] {
  const ids = entries.map((entry) => {
    const folder = entry.file.slice(0, -entry.path.length);
    return posix.join(entry.module, posix.relative(folder, path));
  });
  return ids.map(canonicalId);
}

/** Publishes what each `url()` names: a file after theme fallback, a file beside the styles, or a package's. */
export function rewriteStyleUrls(
  project: Project,
  css: string,
  entries: readonly ViewFile[],
  assetUrls: Record<string, string>,
): string {
  const publishedUrl = (path: string): string => {
    const id = assetIdsOf(path, entries).find((candidate) => Object.hasOwn(assetUrls, candidate));
    if (id) return assetUrls[id] ?? '';
    const beside = join(project.directory, path);
    if (existsSync(beside)) return publishFile(project, beside);

    // Tailwind has put the style sheet's folder in front of a package's name.
    const tails = path.split('/').map((_segment, index, segments) => segments.slice(index).join('/'));
    for (const tail of tails.filter((candidate) => !candidate.startsWith('.'))) {
      const file = packageFile(tail, [project.directory, project.packageDirectory]);
      if (file) return publishFile(project, file);
    }
    throw new OperatorError(`A style sheet refers to "${path}", and there is no such file.`);
  };

  return css.replace(URL_OR_STRING, (match, double?: string, single?: string, bare?: string) => {
    const url = double ?? single ?? bare;
    if (!url || isUrl(url) || url.startsWith('#')) return match;
    const [, path = '', fragment = ''] = /^([^?#]*)[^#]*(#.*)?$/.exec(url) ?? [];
    return `url("${publishedUrl(posix.normalize(path))}${fragment}")`;
  });
}
