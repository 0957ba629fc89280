import type { ReactNode } from 'react';
import { classes } from './classes';

/** A decorative icon in the text's colour. `name` is its whole class, so that Tailwind finds it. @api */
export function Icon({ name, className }: { name: `icon-${string}`; className?: string }): ReactNode {
  return <span className={classes('icon', name, className)} aria-hidden="true" />;
}
