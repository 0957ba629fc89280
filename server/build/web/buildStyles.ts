import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile, optimize } from '@tailwindcss/node';
import { Scanner } from '@tailwindcss/oxide';

/** Compiles Tailwind entries, later over earlier, with the classes that the given source files use. */
export async function buildStyles(entries: readonly string[], sources: readonly string[]): Promise<string> {
  const css = entries.map((entry) => `@import ${JSON.stringify(entry)};`).join('\n');
  const compiler = await compile(css, {
    base: dirname(join(entries[0] ?? '')),
    onDependency: () => undefined,
  });
  const contents = sources.map((file) => ({ content: readFileSync(file, 'utf8'), extension: 'html' }));
  const candidates = new Scanner({}).scanFiles(contents);
  return optimize(compiler.build(candidates), { minify: true }).code;
}
