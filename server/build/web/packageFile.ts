import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** A file or folder such as `jquery/dist/jquery.js` in the packages that any of the directories can see. */
export function packageFile(path: string, directories: readonly string[]): string | undefined {
  return directories
    .flatMap((directory) => createRequire(join(directory, 'package.json')).resolve.paths(path) ?? [])
    .map((modules) => join(modules, path))
    .find((file) => existsSync(file));
}
