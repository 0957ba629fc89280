import type { ReactNode } from 'react';
import { classes } from './classes';

interface SectionProps {
  title: string;
  /** Shown opposite the title, such as a link to more. */
  action?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** @api */
export function Section({ title, action, className, children }: SectionProps): ReactNode {
  return (
    <section className={classes('mt-section', className)}>
      <div className="mb-6 flex items-baseline justify-between gap-6 lg:mb-8">
        <h2 className="heading">{title}</h2>
        {action}
      </div>
      {children}
    </section>
  );
}
