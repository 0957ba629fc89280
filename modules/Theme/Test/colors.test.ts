import fc from 'fast-check';
import { expect, test } from 'vitest';
import { colorTokens, contrast, parseColor } from '../Model/colors';

const color = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`);
const ratio = (first: string, second: string) => contrast(parseColor(first), parseColor(second));

test('a readable colour is kept, and what is no colour is ignored', () => {
  expect(ratio('#767676', '#fff')).toBeCloseTo(4.54, 2);
  expect(colorTokens({ accent: '#0f5c4d' }).accent).toBe('#0f5c4d');
  expect(colorTokens({ accent: 'red;}body{', action: '' })).toEqual({});
});

test('text is readable whichever colours are chosen', () => {
  fc.assert(
    fc.property(fc.record({ accent: color, action: color, surface: color }), (chosen) => {
      const tokens = { ...colorTokens(chosen), canvas: '#fff', muted: '#68615b' };
      const pairs = [
        ...['canvas', 'surface', 'accent-soft'].map((background) => ['accent', background]),
        ...['action', 'action-hover'].map((background) => ['on-action', background]),
        ['muted', 'surface'],
      ];
      for (const [text, background] of pairs) {
        expect(ratio(tokens[text], tokens[background])).toBeGreaterThanOrEqual(4.5);
      }
    }),
    { seed: 7, numRuns: 300 },
  );
});
