import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { version, type TransformFailure } from 'esbuild';
import { SourceError } from '#framework/xml';
import type { Project } from '../../../project/Project';
import { fingerprintByContent, writeAtomically } from '../../stamp';
import { hashOf } from '../publish';
import type { AmdModule } from '../resolveAmd';
import { absolutePath } from '../webFiles';
import { compilePlainScript } from './plainScript';
import type { Compiled } from './syntax';
import { compileTemplate } from './template';
import { compileTypeScript } from './typeScript';

/** Compiles browser files, each content once: results are kept on disk for every project of this installation. */
export class Compiler {
  private readonly results = new Map<string, Promise<Compiled>>();
  private readonly revision: string;

  constructor(private readonly project: Project) {
    const ownSources = join(project.packageDirectory, 'server/build/web/compile');
    this.revision = version + fingerprintByContent([ownSources]);
  }

  /** @throws SourceError for a syntax error. */
  compile(module: AmdModule): Promise<Compiled> {
    const key = `${module.id} ${module.file}`;
    const result = this.results.get(key) ?? this.load(module);
    this.results.set(key, result);
    return result;
  }

  private async load({ id, file, isLibrary }: AmdModule): Promise<Compiled> {
    const source = readFileSync(absolutePath(this.project, { file }), 'utf8');
    if (file.endsWith('.html')) return compileTemplate(id, source);

    const compile = file.endsWith('.ts') ? compileTypeScript : compilePlainScript;
    const key = hashOf([this.revision, compile.name, id, source].join('\n'));
    const cacheFile = join(this.project.packageDirectory, 'generated/web-cache', `${key}.json`);
    if (existsSync(cacheFile)) return JSON.parse(readFileSync(cacheFile, 'utf8')) as Compiled;

    const compiled = await compile(id, source).catch((error: TransformFailure) => {
      const { text = error.message, location } = error.errors?.[0] ?? {};
      throw new SourceError({ file, line: location?.line ?? 1 }, text);
    });
    if (isLibrary) compiled.strings = [];
    writeAtomically(cacheFile, JSON.stringify(compiled));
    return compiled;
  }
}
