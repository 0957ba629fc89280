import type { ReactNode } from 'react';
import { classes } from './classes';
import { Icon } from './Icon';

/** @api */
export interface PictureSource {
  src: string;
  srcSet?: string;
  width: number;
  height: number;
}

interface PictureProps {
  /** Without one, a placeholder is drawn. */
  source: PictureSource | null | undefined;
  alt: string;
  sizes?: string;
  /** For a picture that is in view when the page opens. */
  isEager?: boolean;
  /** Give the frame its shape here, such as `aspect-4/5`. */
  className?: string;
}

/** A picture in a frame that has its size before the file arrives. @api */
export function Picture({ source, alt, sizes, isEager, className }: PictureProps): ReactNode {
  if (!source) {
    return (
      <span className={classes('picture-frame grid place-items-center text-control', className)}>
        <Icon name="icon-image" className="[--icon-size:2rem]" />
      </span>
    );
  }
  return (
    <span className={classes('picture-frame', className)}>
      <img
        src={source.src}
        srcSet={source.srcSet}
        sizes={sizes}
        width={source.width}
        height={source.height}
        alt={alt}
        loading={isEager ? undefined : 'lazy'}
        fetchPriority={isEager ? 'high' : undefined}
      />
    </span>
  );
}
