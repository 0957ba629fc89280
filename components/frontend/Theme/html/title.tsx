import type { ReactNode } from 'react';
import { classes } from '#components/ui/classes';
import type { PropsOf } from '#framework/layout';
import type Title from '#modules/Theme/Block/Html/Title';

export default function PageTitle({ title, block }: PropsOf<Title>): ReactNode {
  if (!title) return null;
  return (
    <div className={classes('page-title-wrapper', block.arguments['css_class'] as string | undefined)}>
      <h1 className="page-title">{title}</h1>
      {block.children()}
    </div>
  );
}
