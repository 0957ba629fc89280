const COLOURS: Readonly<Record<string, string>> = Object.fromEntries(
  `black:26262a white:f6f4ef gray:8f9194 grey:8f9194 charcoal:45474c slate:5f6c7b silver:c3c5c8 graphite:4b4d52
  ivory:f3eddc cream:f1e8d2 ecru:e8dfca natural:e2d6bd oat:d6c8ae oatmeal:d6c8ae beige:d9c7a7 sand:d2bb94 stone:bdb4a2
  taupe:998878 khaki:a39469 camel:b98b57 tan:b0763f cognac:94522a brown:6f4a31 chocolate:4c3228 bronze:9a6b35
  red:c8302f cherry:a3213a crimson:b01d36 burgundy:6a2233 wine:6a2233 maroon:6d2028 rust:ac5432 terracotta:bf6a4a
  coral:ee7f6b salmon:f0937e peach:f4bf9f orange:e8772e pink:eba3b8 blush:e6bfb6 rose:cf8b90 magenta:bf2a7f fuchsia:d1308a
  yellow:f0cb3c butter:efdc9c lemon:f3e35c mustard:cf9f35 ochre:c68b2c gold:c9a545
  green:3d8b50 olive:686b42 sage:a2b096 moss:66754a forest:2f4d3d emerald:1c7a57 mint:b4dfc8 lime:a7cd45
  teal:25707a turquoise:3cb8b8 aqua:6ecfd0 cyan:35b9d6 blue:2f62b5 navy:27344f indigo:2f4369 denim:5b7ba3
  cobalt:2b4fa2 sky:a3bfdb purple:6f3f9c plum:5f3553 violet:7c52b3 lavender:b9a7d9 lilac:bfaed3 mauve:a98299`
    .split(/\s+/)
    .map((entry) => entry.split(':')),
);

function towards(hex: string, target: number, share: number): string {
  return hex.replace(/../g, (channel) => {
    const value = Math.round(parseInt(channel, 16) * (1 - share) + target * share);
    return value.toString(16).padStart(2, '0');
  });
}

/** A swatch value for an English colour name such as `Navy` or `Light Heather Grey`, if it holds a known word. @api */
export function swatchColour(label: string): string | undefined {
  if (/^#[\da-f]{6}$/i.test(label)) return label.toLowerCase();
  const words = label.toLowerCase().split(/[^a-z]+/);
  const known = words.filter((word) => Object.hasOwn(COLOURS, word));
  const hex = known[0] && COLOURS[known[0]];
  if (!hex) return undefined;
  if (words.includes('light') || words.includes('pale')) return `#${towards(hex, 255, 0.45)}`;
  if (words.includes('dark') || words.includes('deep')) return `#${towards(hex, 0, 0.35)}`;
  return `#${hex}`;
}
