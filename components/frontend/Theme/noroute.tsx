import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Topmenu from '#modules/Theme/Block/Html/Topmenu';

const MAX_SUGGESTIONS = 3;

export default function Noroute({ items }: PropsOf<Topmenu>): ReactNode {
  return (
    <EmptyState
      icon="icon-compass"
      heading="h1"
      title={__('Page not found')}
      text={__('The link may be out of date, or the page may have moved. Try one of these instead.')}
    >
      <ButtonLink href={url('')}>{__('Go to the home page')}</ButtonLink>
      {items.slice(0, MAX_SUGGESTIONS).map((item) => (
        <ButtonLink key={item.url} variant="secondary" href={item.url}>
          {item.label}
        </ButtonLink>
      ))}
    </EmptyState>
  );
}
