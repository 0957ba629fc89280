import { readFileSync } from 'node:fs';
import { canonicalId } from '#framework/module';
import { didYouMean, SourceError, type SourcePosition } from '#framework/xml';
import type { Project } from '../../project/Project';
import { Compiler } from './compile/Compiler';
import { lineOf, type ConfigFile } from './requireConfig';
import { amdNames, canLoad, resolveAmd, type Amd } from './resolveAmd';
import { absolutePath, webTargets } from './webFiles';

interface Reference {
  id: string;
  parent?: string;
  role: string;
  /** `map` and `paths` may name a folder. */
  mayBeFolder?: boolean;
  position(): SourcePosition;
}

function configReferences(file: ConfigFile): Reference[] {
  const as = (role: string, ids: string[], mayBeFolder = false): Reference[] =>
    ids.map((id) => ({ id, role, mayBeFolder, position: () => file.positionOf(id) }));
  const mixins = Object.values(file.config.mixins).flatMap((switches) => Object.keys(switches));
  const shimmed = Object.values(file.shim).flatMap((shim) =>
    Array.isArray(shim) ? shim : (shim.deps ?? []),
  );
  return [
    ...as('mixin target', Object.keys(file.config.mixins)),
    ...as('mixin', mixins),
    ...as(
      'map target',
      Object.values(file.map).flatMap((aliases) => Object.values(aliases)),
      true,
    ),
    ...as('path', Object.values(file.paths).flat(), true),
    ...as('dependency', [...file.deps, ...shimmed]),
  ];
}

async function importReferences(project: Project, amd: Amd, compiler: Compiler): Promise<Reference[]> {
  const own = [...amd.modules.values()].filter((module) => !module.isLibrary);
  const references = own.map(async (module) =>
    (await compiler.compile(module)).imports.map((id) => ({
      id,
      parent: module.id,
      role: 'import',
      position: () => ({
        file: module.file,
        line: lineOf(readFileSync(absolutePath(project, module), 'utf8'), id),
      }),
    })),
  );
  return (await Promise.all(references)).flat();
}

function isSound(project: Project, amd: Amd, { id, parent, mayBeFolder }: Reference): boolean {
  if (canLoad(amd, id, parent)) return true;
  const prefix = `${canonicalId(id.replace(/^text!/, ''))}/`;
  if (project.modules.some(({ name, isEnabled }) => !isEnabled && prefix.startsWith(`${name}/`))) return true;
  return Boolean(mayBeFolder) && [...amd.modules.keys()].some((candidate) => candidate.startsWith(prefix));
}

/** Reports the ids that name nothing. An id need only exist in one of the areas and themes that see its file. */
export async function checkAmd(project: Project): Promise<SourceError[]> {
  const compiler = new Compiler(project);
  const problems = new Map<string, SourceError>();
  const sound = new Set<string>();
  try {
    for (const target of webTargets(project)) {
      const amd = resolveAmd(project, target);
      const names = amdNames(amd);
      const imports = await importReferences(project, amd, compiler);
      for (const reference of [...amd.configFiles.flatMap(configReferences), ...imports]) {
        const { id, role, parent } = reference;
        const key = `${amd.modules.get(parent ?? '')?.file ?? reference.position().file} ${id}`;
        if (isSound(project, amd, reference)) {
          sound.add(key);
          continue;
        }
        const problem = `The ${role} "${id}" names no AMD module.${didYouMean(canonicalId(id), names)}`;
        problems.set(key, new SourceError(reference.position(), problem));
      }
    }
  } catch (error) {
    if (error instanceof SourceError) return [error];
    throw error;
  }
  return [...problems].filter(([key]) => !sound.has(key)).map(([, problem]) => problem);
}
