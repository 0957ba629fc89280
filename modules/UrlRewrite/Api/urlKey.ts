const MAX_LENGTH = 200;

const SPELLED_OUT: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ł: 'l',
  þ: 'th',
  ı: 'i',
};

/** "Café Crème™" gives `cafe-creme`. Letters of other scripts are kept. @api */
export function toUrlKey(text: string): string {
  const plain = text
    .replace(/[™®©'’]/g, '')
    .toLowerCase()
    .normalize('NFKD')
    .replace(/(?<=[a-z])\p{M}+/gu, '')
    .normalize('NFC')
    .replace(/[ßæœøđłþı]/g, (letter) => SPELLED_OUT[letter] ?? letter);
  const joined = plain.replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-');
  return [...joined].slice(0, MAX_LENGTH).join('').replace(/^-|-$/g, '');
}
