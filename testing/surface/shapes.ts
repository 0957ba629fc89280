import ts from 'typescript';
import type { Exports } from './publicExports';
import { declaredNames, findAll, hasModifier } from './syntax';

const { AbstractKeyword, PrivateKeyword, ProtectedKeyword, StaticKeyword } = ts.SyntaxKind;

/** How a class is wired is its own affair, and `schemas` repeats its methods. */
const WIRING = ['inject', 'deps', 'schemas'];

type Member = ts.ClassElement | ts.TypeElement;

/** A type's text, with `{…}` for each object type in it, and the members of those as lines of their own. */
function flatten(path: string, node: ts.Node | undefined): { text: string; members: string[] } {
  const members: string[] = [];
  const print = (part: ts.Node): string => {
    if (ts.isTypeLiteralNode(part)) {
      members.push(...part.members.flatMap((member) => memberLines(path, member)));
      return '{…}';
    }
    if (ts.isImportTypeNode(part) && part.qualifier) {
      const typeArguments = part.typeArguments?.map(print).join(', ');
      return part.qualifier.getText() + (typeArguments ? `<${typeArguments}>` : '');
    }
    if (ts.isParameter(part) && part.type) {
      return `${part.dotDotDotToken ? '...' : ''}${print(part.type)}${part.questionToken ? '?' : ''}`;
    }
    let text = '';
    let position = part.getStart();
    ts.forEachChild(part, (child) => {
      text += part.getSourceFile().text.slice(position, child.getStart()) + print(child);
      position = child.end;
    });
    return text + part.getSourceFile().text.slice(position, part.end);
  };
  const text = node ? print(node) : 'unknown';
  return {
    text: text
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ')
      .replaceAll('"', "'"),
    members,
  };
}

function typeParametersOf({ typeParameters }: { typeParameters?: readonly ts.Node[] }): string {
  return typeParameters
    ? `<${typeParameters.map((parameter) => flatten('', parameter).text).join(', ')}>`
    : '';
}

/** A line for each choice of a union, so that a new choice is an addition. */
function typeLines(path: string, sign: string, type: ts.TypeNode | undefined): string[] {
  if (type && ts.isFunctionTypeNode(type)) return signatureLines(path, type, sign.replace(':', ''));
  const choices = type && ts.isUnionTypeNode(type) ? [...type.types] : [type];
  const isEnumeration =
    choices.length > 1 && choices.every((choice) => choice && ts.isLiteralTypeNode(choice));
  return (isEnumeration ? choices : [type]).flatMap((choice) => {
    const { text, members } = flatten(path, choice);
    return [`${path}${sign} ${isEnumeration ? '| ' : ''}${text}`, ...members];
  });
}

/** Parameters go by position. Each optional one has its own line, so that a new one is an addition. */
function signatureLines(path: string, signature: ts.SignatureDeclaration, mark = ''): string[] {
  const lines: string[] = [];
  const required: string[] = [];
  signature.parameters.forEach((parameter, index) => {
    const place = `${path}(#${index + 1})`;
    const { text, members } = flatten(place, parameter.type);
    lines.push(...members);
    if (parameter.dotDotDotToken) lines.push(`${place}...: ${text}`);
    else if (parameter.questionToken) lines.push(`${place}?: ${text}`);
    else required.push(text);
  });
  const result = flatten(`${path}()`, signature.type);
  const head = `${path}${mark}${typeParametersOf(signature)}(${required.join(', ')})`;
  return [signature.type ? `${head}: ${result.text}` : head, ...lines, ...result.members];
}

function memberLines(owner: string, member: Member): string[] {
  const name = member.name?.getText() ?? (ts.isConstructorDeclaration(member) ? 'constructor' : '[]');
  const isWiring = ts.isClassElement(member) && (WIRING.includes(name) || /\(deps: /.test(member.getText()));
  if (isWiring || hasModifier(member, PrivateKeyword) || name.startsWith('#')) return [];

  const scope = hasModifier(member, StaticKeyword) ? '::' : '.';
  const path = `${owner}${scope}${hasModifier(member, ProtectedKeyword) ? 'protected ' : ''}${name}`;
  const mark = (member as ts.TypeElement).questionToken ? '?' : '';
  if (ts.isFunctionLike(member)) return signatureLines(path, member, mark);
  return typeLines(path, `${mark}:`, (member as ts.PropertySignature).type);
}

function declarationLines(name: string, statement: ts.Statement): string[] {
  if (ts.isFunctionDeclaration(statement)) return signatureLines(name, statement);
  if (ts.isTypeAliasDeclaration(statement)) {
    return typeLines(name, `${typeParametersOf(statement)} =`, statement.type);
  }
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ type, initializer }) =>
      initializer ? [`${name} = ${flatten(name, initializer).text}`] : typeLines(name, ':', type),
    );
  }
  if (!ts.isClassDeclaration(statement) && !ts.isInterfaceDeclaration(statement)) return [name];

  const classKind = hasModifier(statement, AbstractKeyword) ? 'abstract class' : 'class';
  const parents = (statement.heritageClauses ?? []).flatMap((clause) => [...clause.types]);
  return [
    `${name}${typeParametersOf(statement)} ${ts.isClassDeclaration(statement) ? classKind : 'interface'}`,
    ...parents.flatMap((parent) => typeLines(name, ' is', parent)),
    ...statement.members.flatMap((member: Member) => memberLines(name, member)),
  ];
}

/** The declarations of the same file that the lines mention, such as a component's props. */
function mentionedBy(statement: ts.Statement, lines: readonly string[]): ts.Statement[] {
  const words = new Set(lines.flatMap((line) => line.match(/[\w$]+/g) ?? []));
  const isTypeName = (node: ts.Node): node is ts.Identifier =>
    ts.isIdentifier(node) &&
    (ts.isTypeReferenceNode(node.parent) ||
      ts.isTypeQueryNode(node.parent) ||
      ts.isExpressionWithTypeArguments(node.parent));
  const names = findAll(statement, isTypeName).map(({ text }) => text);
  return statement
    .getSourceFile()
    .statements.filter((other) =>
      declaredNames(other).some((name) => names.includes(name) && words.has(name)),
    );
}

/** The shapes of a declaration file's exports, as lines that each stay true when something is added. */
export function shapeLines(exports: Exports): string[] {
  const names = new Map<ts.Statement, string>();
  for (const [name, statements] of exports) for (const statement of statements) names.set(statement, name);

  const lines: string[] = [];
  for (const [statement, name] of names) {
    const own = declarationLines(name, statement);
    lines.push(...own);
    for (const other of mentionedBy(statement, own)) {
      if (!names.has(other)) names.set(other, `~${declaredNames(other)[0]}`);
    }
  }
  return lines;
}
