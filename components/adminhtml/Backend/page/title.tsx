import type { ReactNode } from 'react';
import type { PropsOf } from '#framework/layout';
import type Title from '#modules/Theme/Block/Html/Title';

export default function PageTitle({ title, block }: PropsOf<Title>): ReactNode {
  if (!title) return null;
  return (
    <div className="page-title-wrapper">
      <h1 className="page-title">{title}</h1>
      {block.children()}
    </div>
  );
}
