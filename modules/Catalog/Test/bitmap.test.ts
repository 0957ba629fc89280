import { expect, test } from 'vitest';
import { Bitmap } from '../Api/Bitmap';

test.each([0, 1, 31, 32, 33, 64, 1000])('a bitmap of %i places agrees with a plain list', (size) => {
  const places = Array.from({ length: size }, (_, place) => place);
  const odd = places.filter((place) => place % 2 === 1);
  const chosen = Bitmap.where(size, (place) => place % 2 === 1);

  expect(Bitmap.all(size).slice(0, 2000)).toEqual(places);
  for (const offset of [0, 1, 15, 16, 17, 499, 500]) {
    expect(chosen.slice(offset, 24)).toEqual(odd.slice(offset, offset + 24));
  }
  for (const step of [3, 63]) {
    const some = places.filter((place) => place % step === 0);
    const both = some.filter((place) => odd.includes(place));
    const compact = Bitmap.compact(size, some);
    expect(chosen.count(compact)).toBe(both.length);
    expect(chosen.and(Bitmap.union(size, [compact])).slice(0, 2000)).toEqual(both);
  }
});
