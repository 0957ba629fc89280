import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { sourceStack } from '../sourceStack';

it("names the source file and line of a position in the build's bundle", () => {
  const bundle = new URL('../../../generated/application.mjs', import.meta.url);
  const lineOf = (file: URL) =>
    readFileSync(file, 'utf8')
      .split('\n')
      .findIndex((line) => line.includes('A block failed and was left out')) + 1;
  const source = new URL('../../layout/render/BlockTree.ts', import.meta.url);

  expect(sourceStack(`at handleFailure (${bundle}?built=1:${lineOf(bundle)}:3)`)).toBe(
    `at handleFailure (${source.pathname}:${lineOf(source)})`,
  );
});
