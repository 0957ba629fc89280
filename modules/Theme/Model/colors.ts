type Rgb = readonly number[];

const WHITE: Rgb = [255, 255, 255];
const BLACK: Rgb = [0, 0, 0];
/** The base theme's values of the tokens that a merchant's colours must be read with. */
const BASE = { muted: [0x68, 0x61, 0x5b], surface: [0xf6, 0xf3, 0xef], accent: [0xc0, 0x17, 0x4c] };

/** What WCAG AA asks of body text. */
const READABLE = 4.5;
const STEP = 0.02;

interface ChosenColors {
  accent?: string;
  action?: string;
  surface?: string;
}

export function parseColor(text: string | undefined): Rgb | undefined {
  const [, digits] = /^#([\da-f]{3}|[\da-f]{6})(?:[\da-f]{1,2})?$/i.exec(text?.trim() ?? '') ?? [];
  const full = digits?.length === 3 ? digits.replace(/./g, '$&$&') : digits;
  return full?.match(/../g)?.map((pair) => Number.parseInt(pair, 16));
}

function toHex(color: Rgb): string {
  return `#${color.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

function luminance(color: Rgb): number {
  const [red = 0, green = 0, blue = 0] = color
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(first: Rgb, second: Rgb): number {
  const levels = [luminance(first), luminance(second)];
  return (Math.max(...levels) + 0.05) / (Math.min(...levels) + 0.05);
}

function mix(color: Rgb, other: Rgb, share: number): Rgb {
  return color.map((channel, index) => Math.round(channel * (1 - share) + (other[index] ?? 0) * share));
}

/** The colour, moved no further towards `end` than it takes to be readable with each of the others. */
function readableWith(color: Rgb, others: readonly Rgb[], end: Rgb): Rgb {
  for (let share = 0; share < 1; share += STEP) {
    const candidate = mix(color, end, share);
    if (others.every((other) => contrast(candidate, other) >= READABLE)) return candidate;
  }
  return end;
}

function actionTokens(action: Rgb): Record<string, Rgb> {
  const hasWhiteText = contrast(action, WHITE) >= READABLE;
  const [text, away] = hasWhiteText ? [WHITE, BLACK] : [BLACK, WHITE];
  return { action, 'on-action': text, 'action-hover': mix(action, away, 0.2) };
}

/** CSS tokens, without `--color-`, for the colours that were chosen. Text on or in any of them is readable. */
export function colorTokens(chosen: ChosenColors): Record<string, string> {
  const [accent, action, surface] = [chosen.accent, chosen.action, chosen.surface].map(parseColor);
  const tokens: Record<string, Rgb> = action ? actionTokens(action) : {};

  if (surface) {
    tokens['surface'] = readableWith(surface, accent ? [BASE.muted] : [BASE.muted, BASE.accent], WHITE);
  }
  if (accent) {
    const soft = mix(accent, WHITE, 0.92);
    tokens['accent-soft'] = soft;
    tokens['accent'] = readableWith(accent, [soft, tokens['surface'] ?? BASE.surface], BLACK);
  }
  return Object.fromEntries(Object.entries(tokens).map(([name, color]) => [name, toHex(color)]));
}
