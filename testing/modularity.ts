import { dirname, join, resolve, sep } from 'node:path';
import ts from 'typescript';
import type { ModuleSource } from '../server/project/Project';
import { packageDirectory } from './database';
import { withRequirements } from './modules';
import { publicExports } from './surface/publicExports';
import { findAll } from './surface/syntax';

interface Import {
  specifier: string;
  /** Without its ending. Undefined for a library or an AMD id. */
  path: string | undefined;
  /** `*` when it may take any. */
  names: string[];
}

function pathOf(specifier: string, file: string): string | undefined {
  if (specifier.startsWith('.')) return resolve(dirname(file), specifier);
  const [, inCore] = /^(?:#|cerise-commerce\/)(.+)$/.exec(specifier) ?? [];
  return inCore && join(packageDirectory, inCore);
}

function importedNames(node: ts.Node): string[] {
  if (!ts.isImportDeclaration(node)) return ['*'];
  const { name, namedBindings } = node.importClause ?? {};
  if (namedBindings && !ts.isNamedImports(namedBindings)) return ['*'];
  const named = namedBindings?.elements.map((element) => (element.propertyName ?? element.name).text) ?? [];
  return name ? ['default', ...named] : named;
}

function importsOf(source: ts.SourceFile): Import[] {
  const isImporting = (node: ts.Node): boolean =>
    ts.isImportDeclaration(node) ||
    ts.isExportDeclaration(node) ||
    (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword);
  return findAll(source, ts.isStringLiteral)
    .filter(({ parent }) => isImporting(parent))
    .map(({ text, parent }) => ({
      specifier: text,
      path: pathOf(text, source.fileName),
      names: importedNames(parent),
    }));
}

function ownerOf(path: string | undefined, modules: readonly ModuleSource[]): ModuleSource | undefined {
  return modules.find(({ directory }) => path?.startsWith(directory + sep));
}

/**
 * The imports by which a module's file reaches a module that it does not depend on.
 * A test gets no optional dependency: it runs whenever its own module is enabled.
 */
export function undeclaredImports(source: ts.SourceFile, modules: readonly ModuleSource[]): string[] {
  const owner = ownerOf(source.fileName, modules);
  if (!owner) return [];
  const isTest = source.fileName.includes(`${sep}Test${sep}`);
  const listed = isTest ? [] : owner.sequence.map(({ name }) => name);
  const allowed = withRequirements([owner.name, ...listed], modules);
  return importsOf(source).flatMap(({ specifier, path }) => {
    const used = ownerOf(path, modules);
    if (!used || allowed.has(used.name)) return [];
    return [`"${specifier}" belongs to ${used.name}, on which ${owner.name} does not depend.`];
  });
}

/** What a file of an extension or a theme takes from the core that is not tagged `@api`. Test fixtures are allowed. */
export function privateImports(source: ts.SourceFile): string[] {
  const isOutsideCore = (path: string): boolean =>
    ['extensions', 'themes'].some((folder) => path.startsWith(join(packageDirectory, folder, sep)));
  return importsOf(source).flatMap(({ specifier, path, names }) => {
    if (!path || isOutsideCore(path) || specifier.endsWith('/Test/fixtures')) return [];
    if (!specifier.startsWith('cerise-commerce/')) {
      return [`"${specifier}" must start with "cerise-commerce/".`];
    }
    const offered = publicExports(path);
    return names
      .filter((name) => !offered.has(name))
      .map((name) => `${name} of "${specifier}" is not public.`);
  });
}
