import type { Drawing } from '../drawing';
import { CREAM, RIB, SOLID } from '../fabrics';
import { across, symmetric, type Outline } from '../geometry';
import { drawcord, label } from './trims';

export type Neck = 'crew' | 'scoop' | 'boat' | 'v' | 'roll' | 'stand' | 'collar' | 'camp' | 'lapel' | 'hood';

const CLOSE = '0,62 42,46 62,0!';

/** The right half of the front's upper edge. */
export const NECKLINES: Record<Neck, Outline> = {
  crew: '0,66 46,50 68,0!',
  scoop: '0,118 56,92 82,2!',
  boat: '0,46 58,36 98,8!',
  v: '0,160! 42,84 68,0!',
  roll: CLOSE,
  stand: CLOSE,
  collar: '0,70! 42,40 60,0!',
  camp: '0,135! 36,66 60,0!',
  lapel: '0,270! 42,120 62,0!',
  hood: CLOSE,
};

const neckWidth = (neck: Neck): number => parseFloat(NECKLINES[neck].split(' ').at(-1) ?? '');

/** The inside of the back, seen through the neck. */
export function drawNeckBack(art: Drawing, neck: Neck): void {
  const width = neckWidth(neck);
  art.piece(symmetric(`0,14 ${width},2! ${width},290! 0,290`), { light: neck === 'lapel' ? 0.55 : 0.74 });
  art.band(across(`0,18 ${width * 0.6},14 ${width},3`), 14, { ...SOLID, isRibbed: true, light: 0.88 });
  if (neck !== 'boat') label(art, 0, 29);
}

function collarStand(art: Drawing): void {
  art.piece(symmetric('0,-30 52,-32! 64,6! 30,22 0,24'), { light: 0.76 });
  art.band(across('0,-26 30,-28 54,-30'), 10, { lift: 3 });
}

function collarLeaves(art: Drawing, leaves: Outline[], stitching: Outline, fill?: string): void {
  collarStand(art);
  art.bothSides((side) => {
    for (const leaf of leaves) art.piece(side(leaf), { lift: 4, puff: 4, fill });
    art.stitch(side(stitching));
  });
}

function hood(art: Drawing, hasCord: boolean): void {
  art.piece(symmetric('0,-150 70,-132 118,-60 124,10 70,66 0,84'), { lift: 6, puff: 8 });
  art.piece(symmetric('0,-112 52,-96 78,-40 56,24 0,66!'), {
    light: 0.6,
    inside: () => {
      art.seam('0,-112 0,20');
      art.folds('-60,-90 60,-90', '-30,50 30,50', 4, 16, 0.7);
      art.seam(across('0,14 40,8 80,-10'));
      label(art, 0, 20);
    },
  });
  art.bothSides((side) => {
    art.piece(side('0,-134! 62,-116 100,-48 78,36 -2,84! -2,62! 48,20 68,-40 46,-90 0,-108!'), {
      lift: 6,
      puff: 2,
    });
    art.stitch(side('0,-128 58,-111 93,-48 72,32 0,76'));
    art.folds(side('100,-70 122,0'), side('108,10 70,62'), 2, 8);
  });
  if (hasCord) drawcord(art, 34, 52, 135);
}

export function drawNeck(
  art: Drawing,
  neck: Neck,
  options: { collarFill?: string; isPlainHood?: boolean },
): void {
  switch (neck) {
    case 'roll':
      art.piece(symmetric('0,-66 62,-60! 62,-40! 0,-30'), { ...RIB, light: 0.55 });
      return art.piece(symmetric('0,-44 40,-48 63,-60! 66,-10 74,36! 42,60 0,68'), {
        ...RIB,
        lift: 5,
        puff: 7,
      });
    case 'stand':
      art.piece(symmetric('0,-50 60,-46! 62,10! 0,30'), { ...SOLID, light: 0.62 });
      art.piece(symmetric('0,2! 36,-16 62,-47! 72,-16 76,14! 46,52 0,66'), {
        lift: 3,
        puff: 7,
        fill: options.collarFill,
      });
      return art.stitch(across('0,8! 38,-10 63,-38'));
    case 'collar':
      return collarLeaves(
        art,
        ['54,-33! 72,-8 84,22! 60,112! 30,84 0,66! 34,26'],
        '78,22! 58,102! 8,66',
        options.collarFill,
      );
    case 'camp':
      return collarLeaves(
        art,
        ['42,40! 92,92! -2,150! 20,90', '54,-33! 80,0 112,58! 62,72! 36,52! 48,10'],
        '76,4 104,55! 62,66',
      );
    case 'lapel':
      return collarLeaves(
        art,
        ['48,70! 124,104! 70,200 -4,292! 26,170', '54,-33! 82,4 114,74! 82,88! 44,84! 52,20'],
        '116,108! 66,196 4,276',
      );
    case 'hood':
      return hood(art, !options.isPlainHood);
    default:
      art.band(across(NECKLINES[neck]), neck === 'crew' || neck === 'v' ? 17 : 10, {
        fill: options.collarFill ?? (neck === 'boat' ? CREAM : SOLID.fill),
        isRibbed: true,
      });
  }
}
