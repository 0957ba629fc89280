import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Topmenu from '#modules/Theme/Block/Html/Topmenu';

const MAX_SUGGESTIONS = 3;

export default function NorouteLinks({ items }: PropsOf<Topmenu>): ReactNode {
  return (
    <>
      <ButtonLink href={url('')}>{__('Go to the home page')}</ButtonLink>
      {items.slice(0, MAX_SUGGESTIONS).map((item) => (
        <ButtonLink key={item.url} variant="secondary" href={item.url}>
          {item.label}
        </ButtonLink>
      ))}
    </>
  );
}
