import type { Drawing } from '../drawing';
import { RIB } from '../fabrics';
import { across, box, steps, symmetric, type Outline } from '../geometry';
import { drawNeck, drawNeckBack, NECKLINES, type Neck } from './necks';
import { buckle, button, cable, flapPocket, patchPocket, PEARL, quilting, zip } from './trims';

/** Anything with a neck: from a vest to a coat or a dress. */
export interface Top {
  neck: Neck;
  sleeve: 'none' | 'short' | 'long';
  /** Half widths. */
  chest?: number;
  waist?: number;
  hem?: number;
  length?: number;
  isRibbed?: boolean;
  hasShirtTail?: boolean;
  front?: 'buttons' | 'half-buttons' | 'double' | 'zip' | 'half-zip' | 'wrap';
  pockets?: ('chest' | 'flaps' | 'patch' | 'welt' | 'pouch')[];
  surface?: 'cable' | 'channel' | 'diamond';
  belt?: 'buckle' | 'tie' | 'seam';
  /** The heights at which a skirt is gathered. */
  tiers?: number[];
  buttons?: string;
  collarFill?: string;
}

type Cut = Top & Required<Pick<Top, 'chest' | 'waist' | 'hem' | 'length' | 'buttons'>>;

const WAIST = 350;

function drawSurface(art: Drawing, { surface, length }: Cut, cables: number[]): void {
  if (surface === 'cable') for (const x of cables) cable(art, x, 0, length);
  else if (surface) quilting(art, surface);
}

function drawCoatSleeve(art: Drawing, { chest: x }: Cut, side: (outline: Outline) => Outline): void {
  const outer = `${x + 2},47 ${x + 46},112 ${x + 94},340 ${x + 122},630!`;
  art.piece(side(`${x - 30},40! ${outer} ${x + 36},642! ${x + 2},360 ${x - 30},200!`), {
    puff: 6,
    inside: () => {
      art.folds(side(`${x - 10},230 ${x + 10},480`), side(`${x + 80},160 ${x + 110},440`), 3, 18, 0.5);
      art.stitch(side(`${x + 20},598 ${x + 124},584`));
    },
  });
}

function drawSleeves(art: Drawing, cut: Cut): void {
  const { chest: x } = cut;
  art.bothSides((side, sign) => {
    if (cut.sleeve === 'short') {
      const inside = (): void => {
        art.folds(side(`${x},110 ${x - 6},215`), side(`${x + 100},170 ${x + 50},250`), 3, 11);
        for (const y of [0, 5]) art.stitch(side(`${x + 112},${180 - y} ${x + 20},${246 - y}`));
      };
      return art.piece(
        side(
          `${x - 30},40! ${x + 4},48 ${x + 52},100 ${x + 116},200! ${x + 76},234 ${x + 30},258! ${x - 30},190!`,
        ),
        { inside },
      );
    }
    if (cut.neck === 'lapel' || (cut.neck === 'hood' && !cut.isRibbed)) return drawCoatSleeve(art, cut, side);
    const out = Math.max(0, cut.hem - x) * 0.45 + art.random() * 12;
    const [wrist, end] = [x + out + 62, 548];
    art.piece(
      side(
        `${wrist - 29},${end - 10}! ${wrist + 31},${end - 16}! ${wrist + 30},${end + 50}! ${wrist - 24},${end + 54}!`,
      ),
      cut.isRibbed ? RIB : {},
    );
    if (!cut.isRibbed && cut.front) button(art, sign * (wrist + 16), end + 26, 5, cut.buttons);
    const outer = `${x + 2},47 ${x + 48},112 ${x + out * 0.6 + 94},330 ${wrist + 44},490 ${wrist + 34},${end - 4}!`;
    art.piece(
      side(
        `${x - 30},40! ${outer} ${wrist - 32},${end + 2}! ${wrist - 44},490 ${x + out * 0.5},340 ${x - 30},200!`,
      ),
      {
        puff: 6,
        inside: () => {
          drawSurface(art, cut, []);
          art.folds(side(`${x - 10},230 ${x + 10},420`), side(`${x + 80},160 ${x + 110},380`), 4, 16, 0.55);
          art.folds(
            side(`${wrist - 30},${end + 6} ${wrist + 34},${end}`),
            side(`${wrist - 46},430 ${wrist + 44},430`),
            4,
            8,
            0.65,
          );
        },
      },
    );
  });
}

function drawDrape(art: Drawing, cut: Cut): void {
  const { chest, waist, hem, length } = cut;
  const strength = cut.surface ? 0.15 : 0.42;
  art.bothSides((side) => {
    art.folds(side(`${chest},190 ${chest},260`), side(`${chest - 70},90 50,400`), 3, 21, strength);
    art.folds(
      side(`${waist},${length - 190} ${hem},${length - 50}`),
      side(`20,${length - 110} 0,${length - 30}`),
      2,
      24,
      strength * 0.8,
    );
  });
  if (hem - waist > 40) {
    art.folds(
      `${-waist},${WAIST} ${waist},${WAIST}`,
      `${-hem * 1.2},${length * 1.3} ${hem * 1.2},${length * 1.3}`,
      cut.pockets ? 4 : 7,
      30,
      cut.pockets ? 0.4 : 0.8,
    );
  }
  for (const y of [...(cut.tiers ?? []), ...(cut.belt ? [WAIST] : [])]) {
    art.seam(across(`0,${y + 8} ${hem},${y - 8}`));
    art.folds(
      `${-hem},${y} ${hem},${y}`,
      `${-hem * 1.15},${y + 150} ${hem * 1.15},${y + 150}`,
      cut.tiers ? 30 : 12,
      7,
      cut.pockets ? 0.25 : 0.55,
    );
  }
  if (cut.belt) art.folds(`${-waist},${WAIST} ${waist},${WAIST}`, `${-chest},230 ${chest},230`, 8, 8);
  if (cut.isRibbed) {
    art.folds(
      `${-hem},${length} ${hem},${length}`,
      `${-hem},${length - 90} ${hem},${length - 90}`,
      9,
      9,
      0.4,
    );
  }
}

function drawBody(art: Drawing, cut: Cut): void {
  const { chest, waist, hem, length } = cut;
  const rise = cut.hasShirtTail ? 52 : Math.max(4, (hem - waist) * 0.3);
  const hemLine = (up: number): string =>
    `${hem},${length - rise - up}! ${hem * 0.6},${length - rise * 0.25 - up} 0,${length + 3 - up}`;
  const isBare = cut.sleeve === 'none';
  const armhole = isBare
    ? `${chest - 36},20! ${chest - 36},120 ${chest},215!`
    : `${chest},46! ${chest - 8},130 ${chest},220!`;
  if (cut.isRibbed) {
    art.piece(
      symmetric(`0,${length - 20} ${hem - 8},${length - 20}! ${hem - 14},${length + 46}! 0,${length + 52}`),
      RIB,
    );
  }
  art.piece(symmetric(`${NECKLINES[cut.neck]} ${armhole} ${waist},${WAIST} ${hemLine(0)}`), {
    lift: 3,
    puff: 4,
    inside: () => {
      drawDrape(art, cut);
      drawSurface(art, cut, [-124, -62, 0, 62, 124]);
      art.bothSides((side) => {
        art.seam(side(cut.front === 'buttons' ? `60,40 ${chest},78` : `60,10 ${chest},56`));
        if (!cut.isRibbed) art.stitch(side(hemLine(15)));
      });
    },
  });
  if (isBare) art.bothSides((side) => art.band(side(armhole), 9, { lift: 1, isRibbed: true }));
}

function drawPockets(art: Drawing, { pockets = [], chest, length, buttons }: Cut): void {
  const hip = Math.min(length - 175, 470);
  if (pockets.includes('chest')) patchPocket(art, chest * 0.53, 165, 78, 90);
  if (pockets.includes('pouch')) {
    art.piece(
      symmetric(`0,${hip} 82,${hip}! 100,${hip + 60} 136,${hip + 98}! 128,${hip + 160}! 0,${hip + 162}`),
      { lift: 2.5 },
    );
    art.stitch(across(`0,${hip + 5} 70,${hip + 5}! 88,${hip + 66} 130,${hip + 110}`));
  }
  art.bothSides((side, sign) => {
    if (pockets.includes('flaps')) flapPocket(art, sign * chest * 0.54, 158, 86, buttons);
    if (pockets.includes('patch')) patchPocket(art, sign * chest * 0.57, hip + 15, 104, 116);
    if (pockets.includes('welt')) art.band(side(`${chest - 68},${hip + 10} ${chest - 44},${hip + 120}`), 17);
  });
}

function drawFront(art: Drawing, { front, neck, length, isRibbed, buttons }: Cut): void {
  const top = parseFloat(NECKLINES[neck].slice(2));
  const fullEnd = length + (isRibbed ? 51 : 2);
  const end = front?.startsWith('half') ? 225 : fullEnd;
  const size = buttons === PEARL ? 6 : 9;
  if (front === 'wrap') {
    art.band(`0,${top} -60,${top + 100} -116,${WAIST}! -60,${length - 260} 70,${length}`, 9, { lift: 4 });
  }
  if (front === 'buttons' || front === 'half-buttons') {
    art.piece(box(-16, top - 4, 16, end), { lift: 1.5, puff: 1 });
    for (const x of [-12, 12]) art.stitch(`${x},${top} ${x},${end}`);
    const count = Math.max(3, Math.round((end - top) / 88));
    for (const y of steps(top + 28, end - (end === fullEnd ? 52 : 28), count)) {
      button(art, 0, y, size, buttons);
    }
  }
  if (front === 'double') {
    art.band(`0,${top} 62,${top + 20}! 66,${end - 2}`, 5, { lift: 3 });
    for (const y of steps(top + 40, top + 220, 3)) for (const x of [-44, 44]) button(art, x, y, 10, buttons);
  }
  if (front === 'zip' || front === 'half-zip') {
    const start = neck === 'stand' ? 2 : top + 8;
    zip(art, `0,${start} 0,${end}`, { x: 0, y: start + 22 });
  }
}

function drawBelt(art: Drawing, { belt, waist }: Cut): void {
  art.band(across(`0,${WAIST + 6} ${waist + 3},${WAIST}`), belt === 'buckle' ? 34 : 22, { lift: 3 });
  if (belt === 'buckle') return buckle(art, 0, WAIST + 6, 23);
  for (const end of [`-50,${WAIST + 110} -76,${WAIST + 230}`, `-16,${WAIST + 90} -8,${WAIST + 190}`]) {
    art.band(`-36,${WAIST} ${end}`, 22, { lift: 4 });
  }
  art.piece(`-54,${WAIST - 10} -22,${WAIST - 12} -18,${WAIST + 20} -50,${WAIST + 22}`, { lift: 4, puff: 6 });
}

export function top(design: Top): (art: Drawing) => void {
  const { chest = 180, waist = chest - 2, hem = waist + 2, length = 560, buttons = PEARL } = design;
  const cut: Cut = { ...design, chest, waist, hem, length, buttons };
  return (art) => {
    if (cut.sleeve !== 'none') drawSleeves(art, cut);
    drawNeckBack(art, cut.neck);
    drawBody(art, cut);
    drawPockets(art, cut);
    const isZipOverNeck = cut.neck === 'stand' && cut.front?.endsWith('zip');
    if (!isZipOverNeck) drawFront(art, cut);
    drawNeck(art, cut.neck, { collarFill: cut.collarFill, isPlainHood: cut.front === 'buttons' });
    if (isZipOverNeck) drawFront(art, cut);
    if (cut.belt === 'buckle' || cut.belt === 'tie') drawBelt(art, cut);
  };
}
