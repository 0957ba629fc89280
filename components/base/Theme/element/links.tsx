import type { ReactNode } from 'react';
import type { ChildView, PropsOf } from '#framework/layout';
import type Links from '#modules/Theme/Block/Element/Links';

function rank(link: ChildView): number {
  return Number(link.arguments['sortOrder'] ?? Number.MIN_SAFE_INTEGER);
}

export default function LinksElement({ cssClass, block }: PropsOf<Links>): ReactNode {
  const links = block.list().filter((link) => link.content);
  if (links.length === 0) return null;
  links.sort((first, second) => rank(second) - rank(first));
  return <ul className={cssClass}>{links.map((link) => link.content)}</ul>;
}
