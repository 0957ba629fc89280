import ts from 'typescript';

const PLACEHOLDER = /^[A-Z%].*%[1-9](?![0-9A-F])|^%[1-9] /;
const PROSE = /^[A-Z]([a-z]|[A-Z]+ [A-Za-z])| [a-z]+\.$/;
const TEXT_PROPERTIES = new Set(['label', 'title', 'message', 'phrase']);

export interface Script {
  path: string;
  text: string;
}

function allNodes(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

function lastName(node: ts.Node | undefined): string {
  if (node && ts.isPropertyAccessExpression(node)) return node.name.text;
  return node && ts.isIdentifier(node) ? node.text : '';
}

function parentName(declaration: ts.ClassLikeDeclaration | undefined): string {
  const clause = declaration?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return lastName(clause?.types[0]?.expression);
}

/** The literals that an expression may evaluate to. */
function literalsOf(node: ts.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isParenthesizedExpression(node)) return literalsOf(node.expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsOf);
  if (!ts.isBinaryExpression(node)) return [];
  const [left, right] = [literalsOf(node.left), literalsOf(node.right)];
  if (node.operatorToken.kind !== ts.SyntaxKind.PlusToken) return [...left, ...right];
  return left.flatMap((start) => right.map((end) => start + end));
}

/** By the name of a function or class, the place of its parameter `phrase`. */
function phraseParameters(nodes: readonly ts.Node[]): Map<string, number> {
  const places = new Map<string, number>([['$t', 0]]);
  for (const node of nodes) {
    if (!ts.isParameter(node) || lastName(node.name) !== 'phrase') continue;
    const signature = node.parent;
    const owner = ts.isConstructorDeclaration(signature) ? signature.parent : signature;
    const name = lastName(ts.getNameOfDeclaration(owner));
    if (name) places.set(name, signature.parameters.indexOf(node));
  }
  const heirs = nodes
    .filter(ts.isClassDeclaration)
    .filter((declaration) => !declaration.members.some(ts.isConstructorDeclaration));
  // A Map's iterator also visits the entries that are added meanwhile, so this reaches every generation.
  for (const [name, place] of places) {
    for (const heir of heirs) if (parentName(heir) === name) places.set(lastName(heir.name), place);
  }
  return places;
}

function calleeName(call: ts.CallExpression | ts.NewExpression): string {
  const isSuper = call.expression.kind === ts.SyntaxKind.SuperKeyword;
  return isSuper ? parentName(ts.findAncestor(call, ts.isClassLike)) : lastName(call.expression);
}

function isTagged(node: ts.Node): boolean {
  return ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'phrases');
}

function phrasesAt(node: ts.Node, places: ReadonlyMap<string, number>): string[] {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const place = places.get(calleeName(node));
    return place === undefined ? [] : literalsOf(node.arguments?.[place]);
  }
  const isKey = ts.isIdentifier(node) && ts.isPropertyAssignment(node.parent) && node.parent.name === node;
  if (!ts.isStringLiteralLike(node) && !isKey) return [];
  if (PLACEHOLDER.test(node.text)) return [node.text];
  if (!PROSE.test(node.text)) return [];
  const isProperty = ts.isPropertyAssignment(node.parent) || ts.isPropertyDeclaration(node.parent);
  const isText = isProperty && TEXT_PROPERTIES.has(lastName(node.parent.name));
  return isText || ts.findAncestor(node, isTagged) ? [node.text] : [];
}

function parse({ path, text }: Script): ts.Node[] {
  return allNodes(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
}

/** The phrases of some scripts. The `library` is read only to learn which of its functions take a phrase. */
export function scriptPhrases(scripts: readonly Script[], library: readonly Script[]): string[] {
  const nodes = scripts.flatMap(parse);
  const places = phraseParameters([...library.flatMap(parse), ...nodes]);
  return nodes.flatMap((node) => phrasesAt(node, places));
}
