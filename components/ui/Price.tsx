import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { classes } from './classes';

/** Amounts that are already formatted. @api */
export interface PriceProps {
  amount: string;
  /** The price before a reduction. */
  regular?: string;
  /** Words before the amount, such as "From". */
  label?: string;
  /** Small print below, such as the price without tax. */
  note?: string;
}

/** @api */
export function Price({
  amount,
  regular,
  label,
  note,
  className,
}: PriceProps & { className?: string }): ReactNode {
  return (
    <div className={classes('price-box', className)}>
      {label && <span className="price-label text-[0.875em] font-normal text-muted">{label} </span>}
      <span className={classes('price', regular && 'special-price')}>{amount}</span>
      {regular && (
        <span className="old-price">
          <span className="sr-only"> {__('Regular price')} </span>
          <span className="price">{regular}</span>
        </span>
      )}
      {note && <span className="price-note block w-full text-xs font-normal text-muted">{note}</span>}
    </div>
  );
}
