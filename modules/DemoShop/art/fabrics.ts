type Weave = 'plain' | 'twill' | 'knit' | 'rib' | 'cord' | 'waffle';
export type Print = 'stripe' | 'pinstripe' | 'check' | 'gingham' | 'dot' | 'floral';

export interface Fabric {
  weave?: Weave;
  print?: Print;
  /** How much it creases; 1 is a cotton jersey. */
  crumple?: number;
  sheen?: number;
  /** How uneven the yarn's colour is. */
  heather?: number;
  /** Contrast stitching. */
  thread?: string;
}

export const CREAM = '#f1ebdd';
export const LEATHER = '#8a5632';
export const BRASS = '#c2a15e';
export const RIB = { fill: 'url(#solid)', texture: 'url(#rib)' };
export const SOLID = { fill: 'url(#solid)' };

const tile = (id: string, width: number, height: number, content: string, transform = ''): string =>
  `<pattern id="${id}" width="${width}" height="${height}" patternUnits="userSpaceOnUse" patternTransform="scale(1) ${transform}">${content}</pattern>`;
const flat = (id: string, colour: string): string =>
  `<linearGradient id="${id}" gradientUnits="userSpaceOnUse"><stop stop-color="${colour}"/></linearGradient>`;
const rect = (x: number, y: number, width: number, height: number, fill: string, opacity = 1): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}" opacity="${opacity}"/>`;
const cross = (at: number, width: number, fill: string, opacity: number): string =>
  rect(at, 0, width, 200, fill, opacity) + rect(0, at, 200, width, fill, opacity);

function flower(x: number, y: number, turn: number): string {
  const petals = [0, 72, 144, 216, 288].map(
    (angle) => `<ellipse cy="-5" rx="2.8" ry="4.2" fill="${CREAM}" transform="rotate(${angle})"/>`,
  );
  const leaves = '<path d="M7,7q12,-2 14,9q-11,1 -14,-9M-9,6q-9,2 -8,11q8,-2 8,-11" fill="#b7bf9a"/>';
  return `<g transform="translate(${x},${y}) rotate(${turn})">${leaves}${petals.join('')}<circle r="2.2" fill="#d9a441"/></g>`;
}

const WEAVES: Record<Weave, (id: string) => string> = {
  plain: (id) => tile(id, 8, 8, ''),
  twill: (id) => tile(id, 3.6, 8, rect(0, 0, 1.8, 8, '#aaa'), 'rotate(40)'),
  knit: (id) =>
    tile(id, 9, 6, '<path d="M1,0L4,5M8,0L5,5" stroke="#ccc" stroke-width="2.6" stroke-linecap="round"/>'),
  rib: (id) => tile(id, 8, 8, rect(0, 0, 3, 8, '#383838')),
  cord: (id) => tile(id, 6, 8, rect(0, 0, 2, 8, '#444')),
  waffle: (id) => tile(id, 9, 9, cross(0, 3, '#bbb', 1)),
};

const PRINTS: Record<Print, (colour: string) => [width: number, height: number, content: string]> = {
  stripe: () => [30, 30, rect(0, 0, 30, 19, CREAM)],
  pinstripe: () => [12, 12, rect(0, 0, 6.5, 12, '#f7f5f0')],
  check: () => [
    96,
    96,
    cross(0, 38, '#14161c', 0.36) + cross(64, 5, CREAM, 0.42) + cross(17, 3, '#e0b866', 0.4),
  ],
  gingham: (colour) => [28, 28, rect(0, 0, 28, 28, '#f7f3ea') + cross(0, 14, colour, 0.58)],
  dot: () => [
    36,
    36,
    `<g fill="${CREAM}"><circle cx="9" cy="9" r="3.4"/><circle cx="27" cy="27" r="3.4"/></g>`,
  ],
  floral: () => [
    104,
    104,
    flower(22, 22, 10) + flower(76, 34, 130) + flower(36, 76, 250) + flower(84, 84, 170),
  ],
};

function mix(colour: string, other: string, share: number): string {
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  return `rgb(${[1, 3, 5].map((at) => Math.round(channel(colour, at) * (1 - share) + channel(other, at) * share))})`;
}

/** The paints `cloth`, `solid`, `dark` and `thread`, and the reliefs `weave` and `rib`. */
export function paints(fabric: Fabric, colour: string): string {
  const [width, height, print] = fabric.print ? PRINTS[fabric.print](colour) : [0, 0, ''];
  return [
    print ? tile('cloth', width, height, rect(0, 0, width, height, colour) + print) : flat('cloth', colour),
    flat('solid', colour),
    flat('dark', mix(colour, '#000000', 0.3)),
    flat('thread', fabric.thread ?? mix(colour, '#808080', 0.22)),
    WEAVES[fabric.weave ?? 'plain']('weave'),
    WEAVES.rib('rib'),
  ].join('');
}
