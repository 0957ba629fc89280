import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { declaredNames, hasModifier, parseFile } from './syntax';

/** By exported name, its declarations. Overloads, and a type and a value of one name, are several. */
export type Exports = Map<string, ts.Statement[]>;

const ENDINGS = ['.ts', '.tsx', '.d.ts', '/index.ts', '/index.d.ts'];
const known = new Map<string, Exports>();

function isTagged(statement: ts.Statement): boolean {
  const comments = statement.getFullText().slice(0, statement.getLeadingTriviaWidth());
  return /\s@api\b/.test(comments);
}

function declarationsOf(source: ts.SourceFile, name: string): ts.Statement[] {
  return source.statements.filter((statement) => declaredNames(statement).includes(name));
}

function reExports(source: ts.SourceFile, { moduleSpecifier, exportClause }: ts.ExportDeclaration): Exports {
  const from = (moduleSpecifier as ts.StringLiteral | undefined)?.text;
  // What another package or module exports is listed there.
  if (from !== undefined && !from.startsWith('.')) return new Map();
  const others = from === undefined ? undefined : publicExports(join(dirname(source.fileName), from));
  if (!exportClause || !ts.isNamedExports(exportClause)) return others ?? new Map();
  return new Map(
    exportClause.elements.map(({ name, propertyName = name }) => [
      name.text,
      others ? (others.get(propertyName.text) ?? []) : declarationsOf(source, propertyName.text),
    ]),
  );
}

function exportsOf(source: ts.SourceFile, statement: ts.Statement): Exports {
  if (ts.isExportDeclaration(statement)) return reExports(source, statement);
  if (ts.isExportAssignment(statement)) {
    return new Map([['default', [statement, ...declarationsOf(source, statement.expression.getText())]]]);
  }
  if (!hasModifier(statement, ts.SyntaxKind.ExportKeyword)) return new Map();
  const names = hasModifier(statement, ts.SyntaxKind.DefaultKeyword) ? ['default'] : declaredNames(statement);
  return new Map(names.map((name) => [name, [statement]]));
}

export function publicExportsOf(source: ts.SourceFile): Exports {
  const all: Exports = new Map();
  for (const [name, statements] of source.statements.flatMap((statement) => [
    ...exportsOf(source, statement),
  ])) {
    all.set(name, [...(all.get(name) ?? []), ...statements]);
  }
  return new Map([...all].filter(([, statements]) => statements.some(isTagged)));
}

/** The `@api` exports of a source or declaration file, which is named without its ending as in an import. */
export function publicExports(path: string): Exports {
  let exports = known.get(path);
  if (!exports) {
    const file = ENDINGS.map((ending) => path + ending).find(existsSync);
    exports = file ? publicExportsOf(parseFile(file)) : new Map();
    known.set(path, exports);
  }
  return exports;
}
