import type { Drawing } from '../drawing';
import { BRASS, RIB } from '../fabrics';
import { across, box, pathOf, steps, symmetric } from '../geometry';
import { button, drawcord, flapPocket, HORN, label } from './trims';

type Style = 'jeans' | 'tailored' | 'drawcord';

export interface Trousers {
  style: Style;
  /** Half the waist. */
  waist?: number;
  /** The width of one leg at its end. */
  leg: number;
  length?: number;
  ends?: 'rib' | 'turn-up';
  hasPleats?: boolean;
  hasCargoPockets?: boolean;
}

interface Skirt {
  style: 'pleated' | 'buttoned' | 'bias';
  hem: number;
  length: number;
}

function drawWaistband(art: Drawing, waist: number, style: Style): void {
  art.piece(symmetric(`0,-16 ${waist - 3},-10! ${waist},20! 0,30`), { light: 0.66 });
  label(art, 0, -11);
  const inside = (): void => {
    if (style === 'drawcord') art.folds(`${-waist},-30 ${waist},-30`, `${-waist},90 ${waist},90`, 30, 5, 0.9);
    for (const y of [5, 30]) art.stitch(across(`0,${y + 12} ${waist * 0.6},${y + 6} ${waist},${y - 7}`));
  };
  art.piece(symmetric(`0,12 ${waist * 0.6},6 ${waist - 2},-8! ${waist + 2},28! ${waist * 0.6},42 0,48`), {
    inside,
  });
  if (style === 'drawcord') return;
  art.bothSides((side) => {
    for (const x of [waist * 0.42, waist * 0.88]) {
      art.band(side(`${x},${14 - x * 0.14} ${x + 2},${60 - x * 0.14}`), 10);
    }
  });
  button(art, 2, 30, 8, style === 'jeans' ? BRASS : HORN);
}

function drawPockets(art: Drawing, waist: number, style: Style): void {
  art.bothSides((side, sign) => {
    const mouth = (gap: number): string =>
      style === 'jeans'
        ? `${waist * 0.48 - gap},42 ${waist * 0.66 - gap},${92 + gap} ${waist + 18},${108 + gap}`
        : `${waist - 30 - gap},34 ${waist + 24 - gap},160`;
    art.band(side(mouth(0)), 4, { lift: 2.5 });
    art.stitch(side(mouth(6)));
    if (style === 'jeans') button(art, sign * (waist + 4), 112, 3.5, BRASS);
  });
}

export function trousers(design: Trousers): (art: Drawing) => void {
  const { style, waist = 140, leg, length = 900, ends } = design;
  const hip = waist + 32;
  const inner = length < 600 ? 22 : 52 - leg * 0.14;
  const outer = inner + leg;
  const knee = (270 + length) / 2;
  return (art) => {
    art.focus = { x: 30, y: 150 };
    art.bothSides((side, sign) => {
      const outseam = (inset: number): string =>
        `${waist - inset},24! ${hip - inset},190 ${(hip + outer) / 2 + 6 - inset},${knee} ${outer - inset},${length - 8}!`;
      if (ends === 'rib') art.piece(side(box(inner + 10, length - 20, outer - 10, length + 48)), RIB);
      art.piece(side(`0,30! ${outseam(0)} ${inner},${length}! ${inner * 0.6},${knee} 0,270!`), {
        inside: () => {
          art.folds(side('0,230 6,320'), side(`${hip - 20},150 ${hip - 20},380`), 4, 11, 0.55);
          art.folds(
            side(`50,300 ${hip},260`),
            side(`${inner},${length + 90} ${outer},${length + 90}`),
            2,
            28,
            0.5,
          );
          art.folds(
            side(`${inner - 16},${knee} ${inner},${length - 20}`),
            side(`${outer + 20},${knee - 60} ${outer},${length - 60}`),
            4,
            18,
            0.3,
          );
          if (style === 'drawcord') art.folds(side(`0,40 ${waist},24`), side(`0,150 ${hip},150`), 8, 6, 0.6);
          if (style === 'tailored') {
            art.seam(
              side(`${waist * 0.56},${design.hasPleats ? 40 : 220} ${(inner + outer) / 2},${length}`),
              0.6,
            );
          }
          if (design.hasPleats) art.folds(side('50,40 110,36'), side('56,300 140,260'), 2, 13, 0.9);
          art.stitch(side(outseam(7)));
          art.stitch(side(`${inner - 4},${length - 18} ${outer + 4},${length - 26}`));
          if (design.hasCargoPockets) flapPocket(art, sign * (hip - 48), 320, 100, HORN);
        },
      });
      if (ends === 'turn-up') {
        art.piece(
          side(
            `${inner - 4},${length - 40}! ${outer + 4},${length - 48}! ${outer + 2},${length - 6}! ${inner - 2},${length + 2}!`,
          ),
        );
      }
    });
    drawPockets(art, waist, style);
    if (style !== 'drawcord') {
      for (const x of [30, 36]) art.stitch(`${x},46 ${x},160 ${x - 10},${x + 160} 0,${x + 172}`);
    }
    drawWaistband(art, waist, style);
    if (style === 'drawcord') drawcord(art, 15, 30, 110);
  };
}

export function skirt({ style, hem, length }: Skirt): (art: Drawing) => void {
  const waist = 118;
  const hemLine = (up: number): string =>
    `${hem},${length - 36 - up}! ${hem * 0.55},${length - 8 - up} 0,${length - up}`;
  return (art) => {
    art.piece(symmetric(`0,30 ${waist},24! ${waist + (hem - waist) * 0.34},${length * 0.26} ${hemLine(0)}`), {
      inside: () => {
        const count = style === 'bias' ? 7 : 4;
        art.folds(
          `${-waist},60 ${waist},60`,
          `${-hem * 1.2},${length * 1.5} ${hem * 1.2},${length * 1.5}`,
          count,
          30,
          style === 'bias' ? 0.9 : 0.35,
        );
        art.bothSides((side) => art.stitch(side(hemLine(12))));
        if (style !== 'pleated') return;
        for (const share of steps(-1, 1, 25)) {
          const edge = `${share * waist},24! ${share * (waist + (hem - waist) * 0.34)},${length * 0.26} ${share * hem * 1.04},${length}!`;
          art.seam(edge, 2);
          art.layers.folds += `<path d="${pathOf(`${edge} ${share * hem * 1.04 + 12},${length}!`, true)}" fill="#fff" opacity=".4"/>`;
        }
      },
    });
    if (style === 'buttoned') {
      drawPockets(art, waist, 'jeans');
      art.piece(box(-18, 40, 18, length), { lift: 1.5 });
      for (const x of [-13, 13]) art.stitch(`${x},46 ${x},${length}`);
      for (const y of steps(100, length - 70, 5)) button(art, 0, y, 8, BRASS);
      return drawWaistband(art, waist, 'jeans');
    }
    art.piece(symmetric(`0,-10 ${waist - 3},-6! ${waist},20! 0,30`), { light: 0.66 });
    art.band(across(`0,28 ${waist * 0.6},23 ${waist},11`), 34, { isRibbed: style === 'pleated' });
  };
}
