import { seededRandom } from './fields';
import { boundsOf, mirrored, pathOf, pointsOf, type Outline, type Point } from './geometry';

/** The colour, three depths of relief (white is high), and the shadows that pieces cast on each other. */
export type Layer = 'colour' | 'volume' | 'folds' | 'texture' | 'shade';

interface PieceOptions {
  /** A colour, or one of the paints of `fabrics.ts`. */
  fill?: string;
  /** A relief pattern of `fabrics.ts`. */
  texture?: string;
  /** How far it stands above what lies beneath. */
  lift?: number;
  /** How much it rounds off towards its edge. */
  puff?: number;
  /** Below 1 for the inside of a garment. */
  light?: number;
  /** Draws what is clipped to the piece. */
  inside?: () => void;
}

export const stroke = (path: string, paint: string, width: number, extra = ''): string =>
  `<path d="${path}" fill="none" stroke="${paint}" stroke-width="${width}" ${extra}/>`;

const grey = (level: number): string => `rgb(${[level, level, level].map((part) => Math.round(part * 255))})`;

/** A garment as SVG layers. Later pieces lie on top of earlier ones. */
export class Drawing {
  readonly layers: Record<Layer, string> = { colour: '', volume: '', folds: '', texture: '', shade: '' };
  readonly extent: Point[] = [];
  readonly random: () => number;
  /** The middle of the close-up. */
  focus: Point = { x: 45, y: 150 };
  private clips = 0;

  constructor(seed: string) {
    this.random = seededRandom(seed);
  }

  /** Draws the right side, and then the left. `side` places an outline. */
  bothSides(draw: (side: (outline: Outline) => Outline, sign: number) => void): void {
    draw((outline) => outline, 1);
    draw(mirrored, -1);
  }

  piece(outline: Outline, options: PieceOptions = {}): void {
    const path = pathOf(outline, true);
    this.paint(outline, options, (paint, grow, extra = '') =>
      grow > 0 ? stroke(path, paint, grow, extra) : `<path d="${path}" fill="${paint}" ${extra}/>`,
    );
    this.layers.volume += stroke(path, '#000', options.puff ?? 3);
    this.layers.texture += stroke(path, '#222', 1.6);
    if (!options.inside) return;
    const id = `clip${this.clips++}`;
    this.addToAll(`<clipPath id="${id}"><path d="${path}"/></clipPath><g clip-path="url(#${id})">`);
    options.inside();
    this.addToAll('</g>');
  }

  /** A strip of even width along a line: a neckband, a strap, a cord. */
  band(line: Outline, width: number, options: PieceOptions & { isRibbed?: boolean } = {}): void {
    const path = pathOf(line, false);
    this.paint(line, { texture: '#999', ...options }, (paint, grow, extra) =>
      stroke(path, paint, width + grow, extra),
    );
    this.layers.texture += stroke(path, '#bbb', width * 0.6, 'opacity=".5"');
    if (options.isRibbed) {
      this.layers.texture += stroke(path, '#333', width, 'stroke-dasharray="2 3" opacity=".6"');
    }
  }

  seam(line: Outline, depth = 1): void {
    const path = pathOf(line, false);
    this.layers.texture += stroke(path, '#000', 2);
    this.layers.shade += stroke(path, '#000', 1.4, 'opacity=".22"');
    this.layers.folds += stroke(path, '#000', 3, `opacity="${0.3 * depth}"`);
    this.layers.folds += stroke(path, '#fff', 16, 'stroke-dasharray="5 9 7 14 4 11" opacity=".09"');
  }

  stitch(line: Outline, isClosed = false): void {
    const path = pathOf(line, isClosed);
    this.layers.colour += stroke(path, 'url(#thread)', 1.3, 'stroke-dasharray="5 2.5"');
    this.layers.texture += stroke(path, '#333', 1.4, 'stroke-dasharray="5 2.5"');
  }

  /** A ridge beside a hollow, both tapering at their ends. */
  fold(line: Outline, width: number, strength = 0.5): void {
    const [from, to] = pointsOf(line) as [Point, Point];
    const angle = Math.atan2(to.y - from.y, to.x - from.x) + Math.PI / 2;
    const bend = (this.random() - 0.5) * Math.min(60, Math.hypot(to.x - from.x, to.y - from.y) * 0.35);
    const middle = (offset: number): string =>
      `${(from.x + to.x) / 2 + Math.cos(angle) * offset},${(from.y + to.y) / 2 + Math.sin(angle) * offset}`;
    const lens = (near: number, far: number, paint: string, opacity: number): string =>
      `<path d="M${from.x},${from.y}Q${middle(near)} ${to.x},${to.y}Q${middle(far)} ${from.x},${from.y}" fill="${paint}" opacity="${opacity}"/>`;
    const opacity = strength * (0.6 + this.random() * 0.4);
    for (const reach of [0.7, 1.5, 2.6]) {
      this.layers.folds += lens(bend, bend + width * reach, '#fff', opacity / 2.2);
    }
    this.layers.folds += lens(bend, bend - width * 1.2, '#000', opacity * 0.6);
  }

  /** Folds that start along one line and end along another. */
  folds(starts: Outline, ends: Outline, count: number, width: number, strength?: number): void {
    const along = (line: Outline, share: number): Point => {
      const [from, to] = pointsOf(line) as [Point, Point];
      return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
    };
    for (let index = 0; index < count; index++) {
      const share = (): number => (index + 0.1 + this.random() * 0.8) / count;
      const [from, to] = [along(starts, share()), along(ends, share())];
      const reach = 0.65 + this.random() * 0.35;
      const end = `${from.x + (to.x - from.x) * reach},${from.y + (to.y - from.y) * reach}`;
      this.fold(`${from.x},${from.y} ${end}`, width * (0.6 + this.random() * 0.8), strength);
    }
  }

  bounds(): ReturnType<typeof boundsOf> {
    return boundsOf(this.extent);
  }

  private paint(
    outline: Outline,
    { fill = 'url(#cloth)', texture = 'url(#weave)', lift = 2, light = 1 }: PieceOptions,
    shape: (paint: string, grow: number, extra?: string) => string,
  ): void {
    this.extent.push(...pointsOf(outline));
    for (let ring = 1; ring <= 8; ring++) {
      const offset = `translate(${lift * ring * 0.05},${lift * ring * 0.1})`;
      this.layers.shade += shape(
        '#000',
        1 + lift * ring * ring * 0.075,
        `opacity=".065" transform="${offset}"`,
      );
    }
    this.layers.shade += shape(grey(light), 0);
    this.layers.colour += shape(fill, 0);
    this.layers.volume += shape(grey(0.75 * light), 0);
    this.layers.folds += shape('#808080', 0, 'opacity=".75"');
    this.layers.texture += shape('#808080', 0) + shape(texture, 0);
  }

  private addToAll(markup: string): void {
    for (const layer of Object.keys(this.layers) as Layer[]) this.layers[layer] += markup;
  }
}
