import {
  parse,
  type ExportNamedDeclaration,
  type Identifier,
  type ImportDeclaration,
  type Literal,
} from 'acorn';
import { transform } from 'esbuild';
import { allNodes, applyEdits, stringOf, stringsIn, type Compiled, type Edit } from './syntax';

function nameOf(node: Identifier | Literal): string {
  return JSON.stringify(node.type === 'Identifier' ? node.name : node.value);
}

/** A default import is the AMD value itself, and a named import is one of its properties. */
function importBindings({ specifiers }: ImportDeclaration, value: string): string {
  const bindings = specifiers.map((specifier) => {
    const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : '"default"';
    return `const ${specifier.local.name}=${name === '"default"' ? value : `${value}[${name}]`};`;
  });
  return bindings.join('');
}

function returnStatement(
  specifiers: ExportNamedDeclaration['specifiers'],
  spread: readonly string[],
): string {
  const locals = new Map(
    specifiers.map(({ exported, local }) => [nameOf(exported), (local as Identifier).name]),
  );
  const main = locals.get('"default"');
  locals.delete('"default"');
  const named = [...spread.map((value) => `...${value}`), ...[...locals].map((entry) => entry.join(':'))];
  if (named.length === 0) return main ? `return ${main}` : '';
  return main ? `return ceriseAmd.export(${main},{${named.join()}})` : `return{${named.join()}}`;
}

/** Turns a TypeScript ES module into a named AMD module. Property names, and so `_super`, are never shortened. */
export async function compileTypeScript(id: string, source: string): Promise<Compiled> {
  const { code } = await transform(source, {
    loader: 'ts',
    format: 'esm',
    target: 'es2022',
    minify: true,
    supported: { 'top-level-await': false, 'import-meta': false },
  });
  const nodes = allNodes(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }));

  const dependencies: string[] = [];
  const valueOf = (dependency: string): string => {
    if (!dependencies.includes(dependency)) dependencies.push(dependency);
    return `_amd${dependencies.indexOf(dependency)}`;
  };
  const edits: Edit[] = [];
  const bindings: string[] = [];
  const lazyImports: string[] = [];
  const exported: ExportNamedDeclaration['specifiers'] = [];
  const spread: string[] = [];

  for (const node of nodes) {
    if (node.type === 'ImportExpression') {
      edits.push({
        start: node.start,
        end: node.source.start,
        text: `ceriseAmd.import(${valueOf('require')},`,
      });
      lazyImports.push(stringOf(node.source) ?? 'require');
      continue;
    }
    if (node.type === 'ImportDeclaration') {
      bindings.push(importBindings(node, valueOf(String(node.source.value))));
    } else if (node.type === 'ExportAllDeclaration') spread.push(valueOf(String(node.source.value)));
    else if (node.type === 'ExportNamedDeclaration') exported.push(...node.specifiers);
    else continue;
    edits.push({ start: node.start, end: node.end, text: ';' });
  }

  const body = `"use strict";${bindings.join('')}${applyEdits(code, edits)};${returnStatement(exported, spread)}`;
  const factory = `function(${dependencies.map(valueOf).join()}){${body}}`;
  return {
    code: `define(${JSON.stringify(id)},${JSON.stringify(dependencies)},${factory});`,
    imports: [...dependencies, ...lazyImports],
    strings: stringsIn(nodes),
    canBundle: true,
  };
}
