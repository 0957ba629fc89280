import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { Fact } from './report';
import { findAll, parseFile, typeScriptFiles } from './syntax';

/** A part of the name that is known only at run time is `*`. */
function eventNames(node: ts.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(eventNames);
  if (!ts.isTemplateExpression(node)) return [];
  return [[node.head, ...node.templateSpans.map((span) => span.literal)].map(({ text }) => text).join('*')];
}

function keysOf(data: ts.Node | undefined): string[] {
  if (!data || !ts.isObjectLiteralExpression(data)) return [];
  return data.properties.flatMap(({ name }) => name?.getText() ?? []);
}

/** The events that some files dispatch, by themselves or through a function that passes a name on. */
export function eventsIn(sources: readonly ts.SourceFile[]): string[] {
  const calls = sources.flatMap((source) => findAll(source, ts.isCallExpression));
  const callsOf = (name: string | undefined) => calls.filter((call) => call.expression.getText() === name);

  return callsOf('dispatch').flatMap((call) => {
    const [name, data] = call.arguments;
    const isPassedOn = name !== undefined && ts.isIdentifier(name);
    const origins = isPassedOn
      ? callsOf(ts.findAncestor(call, ts.isFunctionDeclaration)?.name?.text)
      : [call];
    const events = origins.flatMap((origin) => eventNames(origin.arguments[0]));
    return events.flatMap((event) => [event, ...keysOf(data).map((key) => `${event}.${key}`)]);
  });
}

export function eventFacts(packageDirectory: string): Fact[] {
  const files = typeScriptFiles(packageDirectory, ['framework', 'modules']).filter(
    (file) => !file.includes('/Test/'),
  );
  const ownerOf = (file: string): string => file.split('/', 2).join('/');
  return [...new Set(files.map(ownerOf))].flatMap((owner) => {
    const paths = files.filter((file) => ownerOf(file) === owner).map((file) => join(packageDirectory, file));
    if (!paths.some((path) => readFileSync(path, 'utf8').includes('dispatch'))) return [];
    return eventsIn(paths.map((path) => parseFile(path))).map((line): Fact => ['events', line]);
  });
}
