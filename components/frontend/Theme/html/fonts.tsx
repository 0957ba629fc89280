import type { ReactNode } from 'react';
import { assetUrl } from '#framework/layout';

const FAMILIES = [
  { name: 'Inter', file: 'inter', weight: '100 900' },
  { name: 'Instrument Serif', file: 'instrument-serif', weight: '400' },
];

const SUBSETS = {
  latin: 'U+0-FF,U+131,U+152-153,U+2BB-2BC,U+2C6,U+2DA,U+2DC,U+2000-206F,U+20AC,U+2122,U+2212',
  'latin-ext': 'U+100-130,U+132-151,U+154-2BA,U+1E00-1E9F,U+1EF2-1EFF,U+20A0-20AB,U+20AD-20C0',
};

/** A font that is `optional` never replaces text that is already drawn, so nothing shifts. */
export default function Fonts(): ReactNode {
  const faces = FAMILIES.flatMap(({ name, file, weight }) =>
    Object.entries(SUBSETS).map(
      ([subset, range]) =>
        `@font-face{font-family:"${name}";font-weight:${weight};font-display:optional;` +
        `src:url(${assetUrl(`fonts/${file}-${subset}.woff2`)});unicode-range:${range}}`,
    ),
  );
  return (
    <>
      {FAMILIES.map(({ file }) => (
        <link
          key={file}
          rel="preload"
          as="font"
          crossOrigin=""
          href={assetUrl(`fonts/${file}-latin.woff2`)}
        />
      ))}
      <style dangerouslySetInnerHTML={{ __html: faces.join('') }} />
    </>
  );
}
