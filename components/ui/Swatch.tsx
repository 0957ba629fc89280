import type { ReactNode } from 'react';
/** @api */
export interface SwatchLook {
  color?: string;
  imageUrl?: string;
}

/** A decorative dot in an option's colour or pattern. @api */
export function Swatch({ color, imageUrl }: SwatchLook): ReactNode {
  return (
    <span className="swatch-dot" style={{ backgroundColor: color }}>
      {imageUrl && <img src={imageUrl} alt="" width={40} height={40} loading="lazy" />}
    </span>
  );
}
