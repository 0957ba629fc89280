import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseContent, writeDirective } from '../Model/directives';

const SEEDED = { seed: 20_261, numRuns: 500 };
const awkward = fc.string({
  unit: fc.constantFrom('{{', '}}', '{', '}', '"', "'", '\\', ' ', '\n', '=', 'a', 'widget', '<', 'é', '$&'),
});
const parametersOf = (text: string) => (parseContent(text)[0] as any).parameters;

test('values may be quoted either way or bare, and a class name may double its backslashes', () => {
  expect(parametersOf(String.raw`{{widget type="A\B" other='A\\B' bare=1 say="a \"b\"" empty=""}}`)).toEqual({
    type: 'A\\B',
    other: 'A\\B',
    bare: '1',
    say: 'a "b"',
    empty: '',
  });
});

test('any parameters are read back as they were written', () => {
  const parameters = fc.dictionary(fc.stringMatching(/^[a-z][a-z_]{0,8}$/), awkward);
  fc.assert(
    fc.property(parameters, (written) => {
      const source = writeDirective('widget', written);
      expect(parseContent(`<p>${source}</p>`)).toEqual([
        '<p>',
        { name: 'widget', parameters: { ...written }, source },
        '</p>',
      ]);
    }),
    SEEDED,
  );
});

test('no text is lost or added, however broken its directives are', () => {
  fc.assert(
    fc.property(awkward, (text) => {
      const parts = parseContent(text).map((part) => (typeof part === 'string' ? part : part.source));
      expect(parts.join('')).toBe(text);
    }),
    SEEDED,
  );
});
