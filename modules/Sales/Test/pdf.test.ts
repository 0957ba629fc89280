import { describe, expect, it } from 'vitest';
import { runsOf, wrap } from '../Model/Pdf/typeset';

const fonts = { latin: {}, other: {} };
const textsOf = (line: string) =>
  runsOf(line, (codePoint) => (codePoint < 0x590 ? fonts.latin : fonts.other) as any).map(({ text }) => text);

describe('a line of a PDF', () => {
  it('puts right-to-left words in reading order, with numbers and brackets the right way round', () => {
    expect(textsOf('רחוב הרצל 12 (ב)')).toEqual(['(', 'ב', ') ', '12', ' ', 'הרצל', ' ', 'רחוב']);
    expect(textsOf('To: محمد علي')).toEqual(['To: ', 'علي', ' ', 'محمد']);
  });

  it('breaks between words, and inside one that is too long', () => {
    expect(wrap('one two\nabcdefgh', (line) => line.length <= 5)).toEqual(['one', 'two', 'abcde', 'fgh']);
  });
});
