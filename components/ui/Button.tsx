import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';

interface Look {
  variant?: 'primary' | 'secondary' | 'link' | 'icon-only';
}

/** @api */
export function Button({
  variant = 'primary',
  className,
  ...rest
}: Look & ComponentProps<'button'>): ReactNode {
  return <button type="button" className={classes('action', variant, className)} {...rest} />;
}

/** A link that looks like a button. @api */
export function ButtonLink({
  variant = 'primary',
  className,
  ...rest
}: Look & ComponentProps<'a'>): ReactNode {
  return <a className={classes('action', variant, className)} {...rest} />;
}
