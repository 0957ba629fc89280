import type { ReactNode } from 'react';
import type { TemplateProps } from '#framework/layout';

/** Hands what its parent passed on to its children, so that it can sit inside a list's item. */
export default function Container({ block, ...props }: TemplateProps): ReactNode {
  return block.children(props);
}

// Lets the layout skip React for this template.
Container.printsChildrenOnly = true;
