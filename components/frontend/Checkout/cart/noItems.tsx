import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';

export default function NoItems(): ReactNode {
  return (
    <EmptyState
      icon="icon-bag"
      title={__('Your cart is empty')}
      text={__('What you add will be waiting for you here.')}
    >
      <ButtonLink href={url('')}>{__('Continue shopping')}</ButtonLink>
    </EmptyState>
  );
}
