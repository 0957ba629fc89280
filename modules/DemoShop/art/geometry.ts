export interface Point {
  x: number;
  y: number;
  isCorner?: boolean;
}

/** Points that a smooth curve passes through, as `x,y x,y! …`, where `!` marks a corner. The middle is x = 0. */
export type Outline = string;

export function pointsOf(outline: Outline): Point[] {
  return outline
    .trim()
    .split(/\s+/)
    .map((pair) => {
      const [x = 0, y = 0] = pair.replace('!', '').split(',').map(Number);
      return { x, y, isCorner: pair.endsWith('!') };
    });
}

function outlineOf(points: Point[]): Outline {
  return points.map(({ x, y, isCorner }) => `${x},${y}${isCorner ? '!' : ''}`).join(' ');
}

export function mirrored(outline: Outline): Outline {
  return outlineOf(pointsOf(outline).map((point) => ({ ...point, x: -point.x })));
}

/** Completes the right half of a shape with its mirror image. */
export function symmetric(half: Outline): Outline {
  const left = pointsOf(mirrored(half)).filter((point) => point.x !== 0);
  return `${half} ${outlineOf(left.reverse())}`;
}

/** Completes a line that starts in the middle, so that it runs from left to right. */
export function across(half: Outline): Outline {
  return `${outlineOf(pointsOf(mirrored(half)).slice(1).reverse())} ${half}`;
}

export function box(left: number, top: number, right: number, bottom: number): Outline {
  return `${left},${top}! ${right},${top}! ${right},${bottom}! ${left},${bottom}!`;
}

/** Evenly spaced numbers, both ends included. */
export function steps(from: number, to: number, count: number): number[] {
  return Array.from(
    { length: count },
    (_item, index) => from + ((to - from) * index) / Math.max(1, count - 1),
  );
}

/** SVG path data. */
export function pathOf(outline: Outline, isClosed: boolean): string {
  const points = pointsOf(outline);
  const at = (index: number): Point =>
    points.at(isClosed ? index % points.length : Math.min(Math.max(index, 0), points.length - 1)) as Point;
  const handle = (point: Point, behind: Point, ahead: Point): string => {
    if (point.isCorner) return `${point.x},${point.y}`;
    const reach = Math.hypot(ahead.x - point.x, ahead.y - point.y) / 3;
    const angle = Math.atan2(ahead.y - behind.y, ahead.x - behind.x);
    return `${point.x + Math.cos(angle) * reach},${point.y + Math.sin(angle) * reach}`;
  };
  let path = `M${at(0).x},${at(0).y}`;
  for (let index = 0; index < points.length - (isClosed ? 0 : 1); index++) {
    const [from, to] = [at(index), at(index + 1)];
    path += `C${handle(from, at(index - 1), to)} ${handle(to, at(index + 2), from)} ${to.x},${to.y}`;
  }
  return isClosed ? `${path}Z` : path;
}

export function boundsOf(points: Point[]): { left: number; top: number; width: number; height: number } {
  const xs = points.map((point) => point.x);
  const ys = points.map((point) => point.y);
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}
