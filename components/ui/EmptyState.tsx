import type { ComponentProps, ReactNode } from 'react';
import { Icon } from './Icon';

interface EmptyStateProps {
  icon: ComponentProps<typeof Icon>['name'];
  title: string;
  text?: string;
  /** `h1` when it is all that the page shows. */
  heading?: 'h1' | 'h2';
  /** Where to go from here. */
  children?: ReactNode;
}

/** @api */
export function EmptyState({
  icon,
  title,
  text,
  heading: Heading = 'h2',
  children,
}: EmptyStateProps): ReactNode {
  return (
    <div className="mx-auto flex max-w-xl flex-col items-center py-14 text-center lg:py-20">
      <span className="mb-6 grid size-16 place-items-center rounded-full bg-surface [--icon-size:1.625rem]">
        <Icon name={icon} />
      </span>
      <Heading className={Heading === 'h1' ? 'page-title' : 'heading'}>{title}</Heading>
      {text && <p className="mt-4 text-balance text-muted">{text}</p>}
      {children && <div className="mt-8 flex flex-wrap justify-center gap-3">{children}</div>}
    </div>
  );
}
