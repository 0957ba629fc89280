import type { Drawing } from '../drawing';
import { BRASS, CREAM, LEATHER, RIB, SOLID } from '../fabrics';
import { across, box, steps, symmetric } from '../geometry';
import { buckle, button, label, patchPocket, zip } from './trims';

const HIDE = { fill: LEATHER, texture: '#888' };

function strap(art: Drawing, line: string, width: number, fill = LEATHER): void {
  art.band(line, width, { fill, lift: 3 });
  art.stitch(line);
}

export function tote(art: Drawing): void {
  art.band(across('0,-232 62,-190 92,10'), 22, { ...HIDE, light: 0.75 });
  art.piece(symmetric('0,-12 226,-6! 220,40! 0,40'), { light: 0.6 });
  const inside = (): void => {
    art.folds('-220,10 220,10', '-170,400 170,400', 5, 22, 0.4);
    art.piece(box(-240, 350, 240, 470), { fill: 'url(#dark)' });
    for (const y of [38, 358]) art.stitch(across(`0,${y + 4} 230,${y - 4}`));
    patchPocket(art, 0, 130, 170, 170);
    label(art, 0, 165);
  };
  art.piece(symmetric('0,12 232,-2! 218,230 200,420 178,446! 0,452'), { puff: 8, inside });
  strap(art, across('0,-206 70,-160 102,0 102,84'), 24);
  for (const x of [-102, 102]) for (const y of [36, 66]) button(art, x, y, 5.5, BRASS);
}

export function backpack(art: Drawing): void {
  art.focus = { x: 40, y: 220 };
  art.band(across('0,-62 34,-46 46,10'), 16, HIDE);
  art.bothSides((side) => {
    art.band(side('120,40 212,230 222,400 170,500'), 34, { fill: 'url(#dark)' });
    art.piece(side('160,300! 214,310! 218,440 196,500! 160,500!'), { puff: 8, light: 0.9 });
  });
  const inside = (): void => {
    art.folds('-170,180 170,180', '-190,480 190,480', 6, 16, 0.45);
    art.piece(box(-220, 478, 220, 560), HIDE);
    art.stitch('-200,486 200,486');
  };
  art.piece(symmetric('0,0 130,12 172,100 188,400 182,510 140,538 0,542'), { lift: 5, puff: 12, inside });
  art.piece(symmetric('0,300 126,300! 132,420 112,456 0,460'), { lift: 5, puff: 10 });
  zip(art, '-112,332 112,332', { x: -80, y: 332 });
  label(art, 0, 390);
  art.piece(symmetric('0,-4 130,6 168,70 166,170 124,208 0,214'), { lift: 7, puff: 8 });
  art.stitch(across('0,205 120,199 157,166 159,70'));
  for (const x of [-84, 84]) {
    strap(art, `${x},110 ${x},290`, 26);
    buckle(art, x, 232, 20);
    button(art, x, 126, 5, BRASS);
  }
}

export function saddleBag(art: Drawing): void {
  strap(art, across('0,-330 96,-280 166,-110 176,40'), 20, SOLID.fill);
  buckle(art, 164, -120, 17);
  art.piece(symmetric('0,0 180,0! 200,150 150,284 0,326'), { lift: 4, puff: 12 });
  art.stitch(across('0,316 144,276 190,150'));
  art.piece(symmetric('0,-6 184,-4! 192,110 134,208 0,238'), { lift: 8, puff: 8 });
  art.stitch(across('0,228 128,200 182,108 175,4'));
  art.piece(symmetric('0,150 20,150! 20,270 0,292!'), { lift: 4 });
  buckle(art, 0, 222, 25);
  button(art, 0, 168, 6, BRASS);
}

export function holdall(art: Drawing): void {
  art.focus = { x: 110, y: 90 };
  art.band(across('0,-176 70,-136 108,20'), 22, { ...HIDE, light: 0.75 });
  const inside = (): void => {
    art.bothSides((side) => {
      art.folds(side('300,30 310,260'), side('130,90 140,230'), 4, 16, 0.55);
      art.seam(side('256,0 276,150 270,320'), 2);
    });
    art.piece(box(-340, 262, 340, 340), HIDE);
    art.stitch('-320,270 320,270');
  };
  art.piece(symmetric('0,-6 230,4 296,60 314,220 280,312 0,324'), { puff: 14, inside });
  zip(art, across('0,20 150,22 254,34'), { x: 200, y: 28 });
  patchPocket(art, 0, 110, 200, 150);
  label(art, 0, 150);
  strap(art, across('0,-146 80,-102 118,50 120,320'), 27);
  for (const x of [-119, 119]) for (const y of [76, 104]) button(art, x, y, 5.5, BRASS);
}

export function beanie(art: Drawing): void {
  art.focus = { x: 50, y: 230 };
  const inside = (): void => art.folds('-30,0 30,0', '-170,190 170,190', 5, 13, 0.7);
  art.piece(symmetric('0,0 84,24 142,110 158,280! 0,280'), { puff: 12, inside });
  art.piece(symmetric('0,226 158,230! 168,290 162,354! 0,362'), { lift: 6, puff: 10 });
  label(art, 84, 282);
}

export function cap(art: Drawing): void {
  const inside = (): void =>
    art.bothSides((side, sign) => {
      art.seam(side('0,0 92,70 128,210'), 2);
      art.stitch(side('-4,4 84,74 120,230'));
      art.stitch(side('6,0 6,220'));
      button(art, sign * 52, 78, 4.5, 'url(#dark)');
    });
  art.piece(symmetric('0,170 166,204! 196,290! 110,316 0,306'), { puff: 6, light: 0.9 });
  for (const gap of [12, 25, 38]) {
    art.stitch(
      across(
        `0,${306 - gap} ${108 - gap * 0.4},${316 - gap} ${194 - gap * 1.2},${290 - gap * 0.7}! ${168 - gap},214`,
      ),
    );
  }
  art.piece(symmetric('0,0 98,26 158,110 168,216! 92,206 0,200'), { lift: 8, puff: 14, inside });
  art.seam('0,0 0,199', 2);
  button(art, 0, 2, 11, SOLID.fill);
  label(art, 0, 120);
}

export function bucketHat(art: Drawing): void {
  const inside = (): void => art.folds('-140,170 140,170', '-250,330 250,330', 6, 16, 0.6);
  art.piece(symmetric('0,150 146,160! 226,262! 140,312 0,326'), { inside });
  for (const gap of steps(12, 76, 5)) {
    art.stitch(across(`0,${326 - gap} ${140 - gap * 0.4},${312 - gap} ${224 - gap * 0.75},${260 - gap}`));
  }
  art.piece(symmetric('0,10 118,24! 148,168! 84,198 0,208'), { lift: 4, puff: 8 });
  art.piece(symmetric('0,-8 84,2 119,24 84,48 0,58'), { puff: 5 });
  art.stitch(across('0,176 82,166 141,138'));
  label(art, 0, 110);
}

export function scarf(art: Drawing): void {
  art.focus = { x: 70, y: 600 };
  art.piece(symmetric('0,0 110,20 150,110! 0,120'), { light: 0.7 });
  art.bothSides((side, sign) => {
    const end = 670 + sign * 46;
    for (const x of steps(24, 186, 19)) {
      art.band(
        side(`${x},${end - 8} ${x + art.random() * 4},${end + 26} ${x + art.random() * 12 - 5},${end + 56}`),
        5,
        { ...SOLID, isRibbed: true },
      );
    }
    const inside = (): void => art.folds(side('60,40 150,60'), side(`20,${end} 190,${end}`), 4, 18, 0.75);
    art.piece(side(`60,6! 136,40 168,180 192,${end}! 18,${end + 4}! 26,330 62,130`), {
      lift: 5,
      puff: 6,
      inside,
    });
  });
  const inside = (): void => art.folds('-170,110 -150,220', '220,110 200,240', 4, 16, 0.9);
  art.piece(symmetric('0,116 96,90 146,44! 178,130 128,222 0,262'), { lift: 8, puff: 8, inside });
}

export function socks(art: Drawing): void {
  art.focus = { x: 30, y: 130 };
  for (const [x, y] of [
    [-70, 0],
    [90, 50],
  ] as const) {
    const at = (outline: string): string =>
      outline.replace(/(-?\d+),(-?\d+)/g, (_pair, u, v) => `${Number(u) + x},${Number(v) + y}`);
    const inside = (): void => {
      art.piece(at('80,300 20,350 30,440 120,420'), { fill: CREAM, lift: 0.3 });
      art.piece(at('-170,440 -110,480 -80,570 -220,580'), { fill: CREAM, lift: 0.3 });
      art.piece(at(box(-70, -10, 80, 70)), { ...RIB, fill: CREAM, lift: 0.5 });
      art.band(at('-70,36 80,36'), 12, { ...RIB, lift: 0.1 });
      art.folds(at('-60,290 -80,370'), at('50,300 10,420'), 3, 9);
    };
    art.piece(at('-56,0! 60,0! 60,270 70,370 30,424 -100,534 -164,536 -168,474 -66,350 -54,260'), {
      lift: 5,
      puff: 8,
      inside,
    });
  }
}

export function belt(art: Drawing): void {
  art.focus = { x: -60, y: 150 };
  const coil = steps(0, Math.PI * 5, 41).map((angle) => {
    const radius = 52 + angle * 9.4;
    return `${Math.sin(angle) * -radius},${330 + Math.cos(angle) * radius}`;
  });
  strap(art, `${coil.join(' ')} 90,130`, 44, SOLID.fill);
  buckle(art, 96, 130, 31);
  art.band('42,104 42,156', 16, { lift: 3 });
}

export function cardHolder(art: Drawing): void {
  art.focus = { x: 70, y: 130 };
  art.piece(box(-190, 0, 190, 270), { puff: 5 });
  art.piece('-150,-34! 156,-48! 162,150! -146,150!', { fill: CREAM, texture: '#888', puff: 0 });
  label(art, 110, -22);
  for (const y of [56, 106, 156]) {
    art.piece(symmetric(`0,${y + 20} 70,${y + 12} 190,${y}! 190,270! 0,270`), { lift: 3 });
  }
  art.stitch(across('0,259 179,259! 179,10'));
}
