import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { publicExports } from './publicExports';
import type { Fact } from './report';
import { shapeLines } from './shapes';
import { typeScriptFiles } from './syntax';

const PROGRAMS = [
  { config: 'tsconfig.json', folders: ['framework', 'modules', 'components', 'testing'] },
  { config: 'web/tsconfig.json', folders: ['web'] },
];

function isEntry(packageDirectory: string, file: string): boolean {
  if (file.startsWith('framework/')) return /^framework\/[^/]+\/index\.ts$/.test(file);
  return (
    !/\/(Test|surface)\//.test(file) && readFileSync(join(packageDirectory, file), 'utf8').includes('@api')
  );
}

/** Has the compiler write declaration files, in which inferred types are spelled out. */
async function emitDeclarations(packageDirectory: string, config: string, files: string[], outDir: string) {
  const compilerOptions = {
    noEmit: false,
    noCheck: true,
    incremental: false,
    tsBuildInfoFile: null,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: packageDirectory,
    outDir,
  };
  const project = join(outDir, 'tsconfig.json');
  const paths = files.map((file) => join(packageDirectory, file));
  writeFileSync(
    project,
    JSON.stringify({ extends: join(packageDirectory, config), compilerOptions, files: paths, include: [] }),
  );
  const compiler = join(packageDirectory, 'node_modules/typescript-native/bin/tsc');
  await promisify(execFile)(process.execPath, [compiler, '-p', project]).catch(
    (error: { stdout: string }) => {
      throw new Error(`The declarations could not be written:\n${error.stdout}`);
    },
  );
}

/** Every `@api` export and its shape, under the path by which it is imported. */
export async function exportFacts(packageDirectory: string): Promise<Fact[]> {
  const facts: Fact[] = [];
  for (const { config, folders } of PROGRAMS) {
    const files = typeScriptFiles(packageDirectory, folders);
    const entries = files.filter((file) => isEntry(packageDirectory, file));
    const ambient = files.filter((file) => file.endsWith('.d.ts'));
    const outDir = mkdtempSync(join(packageDirectory, 'generated/declarations-'));
    try {
      await emitDeclarations(packageDirectory, config, [...entries, ...ambient], outDir);
      for (const path of entries.map((file) => file.replace(/(\/index)?\.tsx?$/, ''))) {
        facts.push(...shapeLines(publicExports(join(outDir, path))).map((line): Fact => [path, line]));
      }
    } finally {
      rmSync(outDir, { recursive: true });
    }
  }
  return facts;
}
