import { parse, type AnyNode, type CallExpression, type Program } from 'acorn';
import { transform } from 'esbuild';
import { allNodes, applyEdits, stringOf, stringsIn, type Compiled } from './syntax';

function isCallOf(node: AnyNode, name: string): node is CallExpression {
  return node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === name;
}

function listedIds(call: CallExpression): string[] {
  const list = call.arguments.find((argument) => argument.type === 'ArrayExpression');
  return list?.elements.flatMap((element) => stringOf(element) ?? []) ?? [];
}

/** True for a lone `define(…)` and for a UMD wrapper. */
function onlyDefines(program: Program): boolean {
  const [first, ...others] = program.body.filter((node) => !('directive' in node && node.directive));
  return (
    others.length === 0 && first?.type === 'ExpressionStatement' && !isCallOf(first.expression, 'require')
  );
}

function parseScript(code: string, source: string): Program {
  try {
    return parse(code, { ecmaVersion: 'latest' });
  } catch (error) {
    const index = source.split('\n').findIndex((line) => /^\s*(import|export)\b/.test(line));
    if (index === -1) throw error;
    const text = 'A .js file is a script, such as an AMD module. Name the file .ts to use import and export.';
    throw Object.assign(new Error(text), { errors: [{ text, location: { line: index + 1 } }] });
  }
}

/** Gives a script's one `define` its id. A script with none or several runs as it is. */
export async function compilePlainScript(id: string, source: string): Promise<Compiled> {
  // Names stay, because RequireJS looks for the word `require` in a factory that lists no dependencies.
  const { code } = await transform(source, { minifyWhitespace: true });
  const program = parseScript(code, source);
  const nodes = allNodes(program);
  const defines = nodes.filter((node) => isCallOf(node, 'define'));
  const requires = nodes.filter((node) => isCallOf(node, 'require'));
  const facts = { imports: [...defines, ...requires].flatMap(listedIds), strings: stringsIn(nodes) };

  const [first, second] = defines[0]?.arguments ?? [];
  if (!first || defines.length > 1) return { ...facts, code, canBundle: false };
  const end = second && stringOf(first) !== undefined ? second.start : first.start;
  const named = applyEdits(code, [{ start: first.start, end, text: `${JSON.stringify(id)},` }]);
  const canBundle = onlyDefines(program);
  return { ...facts, code: canBundle ? `(function(){${named}}).call(window);` : named, canBundle };
}
