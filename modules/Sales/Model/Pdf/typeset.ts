import createBidi from 'bidi-js';
import type { Font } from 'fontkit';

/** Text in one font and one direction. */
export interface Run {
  text: string;
  font: Font;
  level: number;
}

const bidi = createBidi();
const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });
const words = new Intl.Segmenter('en', { granularity: 'word' });

const INVISIBLE = /^[\p{Cc}\p{Cf}]+$/u;
const RIGHT_TO_LEFT_SCRIPT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;

function pieces(segmenter: Intl.Segmenter, text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** Rule L2 of the Unicode bidirectional algorithm: from the deepest level up, each stretch is turned round. */
function inVisualOrder(runs: readonly Run[], level = 1): Run[] {
  const stretches: Run[][] = [];
  for (const run of runs) {
    const last = stretches.at(-1);
    if (run.level >= level && (last?.[0]?.level ?? 0) >= level) last?.push(run);
    else stretches.push([run]);
  }
  return stretches.flatMap((stretch) =>
    (stretch[0]?.level ?? 0) >= level ? inVisualOrder(stretch, level + 1).reverse() : stretch,
  );
}

/** fontkit turns text round by its script, which is wrong for punctuation in Arabic, and for Arabic digits. */
function forFontkit(run: Run): Run {
  const isRightToLeft = run.level % 2 === 1;
  if (RIGHT_TO_LEFT_SCRIPT.test(run.text) === isRightToLeft) return run;
  const turned = pieces(graphemes, run.text).reverse();
  return { ...run, text: turned.map((piece) => bidi.getMirroredCharacter(piece) ?? piece).join('') };
}

/** The runs of one line, from left to right. */
export function runsOf(line: string, fontFor: (codePoint: number) => Font): Run[] {
  const { levels } = bidi.getEmbeddingLevels(line);
  const runs: Run[] = [];
  for (const { segment, index } of graphemes.segment(line)) {
    if (INVISIBLE.test(segment)) continue;
    const font = fontFor(segment.codePointAt(0) ?? 0);
    const level = levels[index] ?? 0;
    const last = runs.at(-1);
    if (last?.font === font && last.level === level) last.text += segment;
    else runs.push({ text: segment, font, level });
  }
  return inVisualOrder(runs).map(forFontkit);
}

/** Breaks between words, also in scripts without spaces, and inside a word that is longer than a line. */
export function wrap(text: string, fits: (line: string) => boolean): string[] {
  return text
    .normalize()
    .replaceAll('\t', ' ')
    .split(/\r?\n/)
    .flatMap((paragraph) => {
      if (fits(paragraph)) return [paragraph];
      const lines = [''];
      const units = pieces(words, paragraph).flatMap((word) => (fits(word) ? word : pieces(graphemes, word)));
      for (const unit of units) {
        const longer = lines.at(-1) + unit;
        if (fits(longer.trimEnd())) lines[lines.length - 1] = longer;
        else lines.push(unit);
      }
      return lines.map((line) => line.trim());
    });
}
