import { stroke, type Drawing } from '../drawing';
import { BRASS, CREAM } from '../fabrics';
import { box, pathOf, steps, type Outline } from '../geometry';

export const HORN = '#4a372b';
export const PEARL = '#ece6da';

export function button(art: Drawing, x: number, y: number, radius: number, fill: string): void {
  const disc = (size: number, paint: string, extra = ''): string =>
    `<circle cx="${x}" cy="${y}" r="${size}" fill="${paint}" ${extra}/>`;
  const holes = [-1, 1].map((sign) =>
    disc(radius * 0.13, '#0008', `transform="translate(${sign * radius * 0.25})"`),
  );
  art.layers.shade +=
    disc(radius + 1, '#000', 'opacity=".35" transform="translate(.8,1.6)"') + disc(radius, '#fff');
  art.layers.colour += disc(radius, fill) + holes.join('');
  art.layers.texture += disc(radius + 1, '#000') + disc(radius, '#fff') + disc(radius * 0.66, '#999');
}

export function zip(art: Drawing, line: Outline, pull: { x: number; y: number }): void {
  const path = pathOf(line, false);
  art.band(line, 11, { fill: 'url(#dark)', lift: 0.5 });
  art.layers.colour += stroke(path, '#bdb6a6', 5, 'stroke-dasharray="1.8 1.6"');
  const { x, y } = pull;
  art.piece(`${x - 4},${y}! ${x + 4},${y}! ${x + 8},${y + 30}! ${x - 3},${y + 32}!`, {
    fill: '#c9c3b4',
    texture: '#ccc',
  });
  art.seam(`${x + 2},${y + 18} ${x + 3},${y + 26}`);
}

/** The woven label, with its two cherries. */
export function label(art: Drawing, x: number, y: number): void {
  art.piece(box(x - 17, y, x + 17, y + 19), {
    fill: CREAM,
    texture: '#888',
    lift: 0.6,
    puff: 0,
    light: 0.95,
  });
  art.layers.colour += `<g transform="translate(${x},${y + 10})"><path d="M-3.5,2Q-2,-4 2,-6Q2,-2 3.5,2" fill="none" stroke="#55663f" stroke-width=".9"/><g fill="#a81d3a"><circle cx="-3.5" cy="3" r="2.8"/><circle cx="3.5" cy="3.4" r="2.8"/></g></g>`;
}

export function patchPocket(art: Drawing, x: number, top: number, width: number, height: number): void {
  const shape = (inset: number): Outline => {
    const [left, right, bottom] = [x - width / 2 + inset, x + width / 2 - inset, top + height - inset];
    return `${left},${top}! ${right},${top}! ${right},${bottom - 12}! ${right - 12},${bottom}! ${left + 12},${bottom}! ${left},${bottom - 12}!`;
  };
  art.piece(shape(0), { lift: 1.4, puff: 1.5 });
  art.stitch(shape(4), true);
  art.stitch(`${x - width / 2},${top + 17} ${x + width / 2},${top + 17}`);
}

export function flapPocket(art: Drawing, x: number, top: number, width: number, fastener: string): void {
  patchPocket(art, x, top + 4, width - 4, width * 1.08);
  const [left, right] = [x - width / 2, x + width / 2];
  art.piece(`${left},${top}! ${right},${top}! ${right},${top + 26}! ${x},${top + 40}! ${left},${top + 26}!`, {
    lift: 2.5,
  });
  art.stitch(
    `${left + 4},${top}! ${left + 4},${top + 23}! ${x},${top + 35}! ${right - 4},${top + 23}! ${right - 4},${top}`,
  );
  button(art, x, top + 23, 6.5, fastener);
}

export function drawcord(art: Drawing, x: number, top: number, length: number): void {
  art.bothSides((side, sign) => {
    const [sway, end] = [art.random() * 14, top + length + sign * 9];
    button(art, sign * x, top, 6, '#b9b2a2');
    art.band(side(`${x},${top} ${x + 7},${top + length * 0.35} ${x + sway},${end}`), 6, {
      fill: CREAM,
      isRibbed: true,
    });
    art.band(side(`${x + sway},${end} ${x + sway},${end + 16}`), 6, { fill: '#aaa393' });
  });
}

export function buckle(art: Drawing, x: number, y: number, size: number): void {
  const [left, right, top, bottom] = [x - size * 0.8, x + size * 0.8, y - size, y + size];
  const frame = `${x},${top} ${right},${top}! ${right},${bottom}! ${left},${bottom}! ${left},${top}! ${x},${top}`;
  const metal = { fill: BRASS, texture: '#ddd' };
  art.band(frame, size * 0.26, metal);
  art.band(`${x - size * 0.8},${y} ${x + size * 0.5},${y}`, size * 0.16, metal);
}

/** Two strands that twist around each other. */
export function cable(art: Drawing, x: number, top: number, bottom: number): void {
  art.layers.shade += stroke(`M${x},${top}V${bottom}`, '#000', 44, 'opacity=".05"');
  for (const y of steps(top, bottom, Math.round((bottom - top) / 38))) {
    const strand = pathOf(
      `${x + 12},${y - 12} ${x + 9},${y + 6} ${x - 9},${y + 30} ${x - 12},${y + 48}`,
      false,
    );
    art.layers.folds += stroke(strand, '#555', 22) + stroke(strand, '#ccc', 13, 'stroke-linecap="round"');
    art.layers.shade +=
      stroke(strand, '#000', 20, 'opacity=".1"') + stroke(strand, '#fff', 14, 'stroke-linecap="round"');
  }
  for (const edge of [x - 26, x + 26]) art.seam(`${edge},${top} ${edge},${bottom}`);
}

/** The stitched channels of a padded jacket. */
export function quilting(art: Drawing, style: 'channel' | 'diamond'): void {
  const rows = style === 'channel' ? steps(70, 830, 10) : steps(-400, 1100, 21);
  for (const y of rows) {
    const lines =
      style === 'channel'
        ? [`-340,${y - 14} 0,${y + 8} 340,${y - 14}`]
        : [`-340,${y - 340} 340,${y + 340}`, `-340,${y + 340} 340,${y - 340}`];
    for (const line of lines) {
      art.seam(line, 2);
      art.layers.volume += stroke(pathOf(line, false), '#000', style === 'channel' ? 17 : 4);
    }
    if (style === 'channel') {
      art.folds(`-300,${y - 8} 300,${y - 8}`, `-305,${y + 48} 305,${y + 48}`, 20, 5, 0.25);
    }
  }
}
