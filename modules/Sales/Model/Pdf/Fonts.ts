import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { create, type Font } from 'fontkit';
import { LRUCache } from 'lru-cache';
import { settings } from '#framework/context';
import { argument, type Deps } from '#framework/di';
import { currentLanguageTag } from '#framework/i18n';

export type Weight = 400 | 600;

/** A font package is cut into files that each hold some ranges of characters. */
interface Slice {
  family: string;
  file: string;
  ranges: number[][];
}

const JAPANESE = 'noto-sans-jp';
const SPACE = 0x20;

function slicesOf(family: string): Slice[] {
  const { projectDirectory, packageDirectory } = settings();
  const locate = (file: string): string =>
    createRequire(join(packageDirectory, 'package.json')).resolve(`@fontsource-variable/${family}/${file}`, {
      paths: [packageDirectory, projectDirectory],
    });
  const listed = JSON.parse(readFileSync(locate('unicode.json'), 'utf8')) as Record<string, string>;
  // As in CSS, the last file to claim a character has it.
  return Object.entries(listed)
    .reverse()
    .map(([name, ranges]) => ({
      family,
      file: locate(`files/${family}-${name.replace(/[[\]]/g, '')}-wght-normal.woff2`),
      ranges: ranges
        .split(',')
        .map((range) => (range.match(/[\da-f]+/gi) ?? []).map((hex) => parseInt(hex, 16))),
    }));
}

function claims({ ranges }: Slice, codePoint: number): boolean {
  return ranges.some(([first = 0, last = first]) => codePoint >= first && codePoint <= last);
}

/** Finds a font for each character. Only the files that are needed are read. */
export default class Fonts {
  /** `families` names `@fontsource-variable` packages, in order of preference. */
  static inject = { families: argument<Record<string, string>>() };
  constructor(private readonly deps: Deps<typeof Fonts>) {}

  private slices?: Slice[];
  private readonly opened = new Map<string, Font>();
  /** A search reads thousands of ranges, and wrapping asks for each character many times. */
  private readonly found = new LRUCache<string, Font>({ max: 10_000 });

  /** A character that no font has gets the first font, which prints a box. */
  fontFor(codePoint: number, weight: Weight): Font {
    const key = `${codePoint} ${weight} ${currentLanguageTag()}`;
    const font = this.found.get(key) ?? this.search(codePoint, weight);
    this.found.set(key, font);
    return font;
  }

  private search(codePoint: number, weight: Weight): Font {
    this.slices ??= Object.values(this.deps.families).flatMap(slicesOf);
    const candidates = this.slices.filter((slice) => claims(slice, codePoint));
    // Chinese and Japanese share characters, but draw some of them differently.
    if (currentLanguageTag().startsWith('ja') && /\p{Script=Han}/u.test(String.fromCodePoint(codePoint))) {
      candidates.sort((a, b) => Number(b.family === JAPANESE) - Number(a.family === JAPANESE));
    }
    const slice = candidates.find((one) => this.open(one, weight).hasGlyphForCodePoint(codePoint));
    if (slice) return this.open(slice, weight);
    if (codePoint === SPACE) throw new Error('None of the PDF fonts has a space.');
    return this.fontFor(SPACE, weight);
  }

  private open({ file, family }: Slice, weight: Weight): Font {
    const key = `${file} ${weight}`;
    let font = this.opened.get(key);
    if (!font) {
      font = (create(readFileSync(file)) as Font).getVariation({ wght: weight });
      // pdfkit tells fonts apart by this name, which all weights of a file would share.
      Object.defineProperty(font, 'postscriptName', { value: `${family}-${weight}-${this.opened.size}` });
      this.opened.set(key, font);
    }
    return font;
  }
}
