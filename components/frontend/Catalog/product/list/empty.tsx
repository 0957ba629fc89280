import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { listUrl } from '#modules/Catalog/Api/productList';

interface EmptyProps {
  isPastTheEnd: boolean;
  isFiltered: boolean;
}

export default function EmptyList({ isPastTheEnd, isFiltered }: EmptyProps): ReactNode {
  if (isPastTheEnd) {
    return (
      <EmptyState icon="icon-compass" title={__('This list has fewer pages')}>
        <ButtonLink href={listUrl({ p: undefined })}>{__('Go to the first page')}</ButtonLink>
      </EmptyState>
    );
  }
  if (isFiltered) {
    return (
      <EmptyState
        icon="icon-search"
        title={__('No products match')}
        text={__('Remove a filter to see more.')}
      />
    );
  }
  return (
    <EmptyState
      icon="icon-search"
      title={__('Nothing here yet')}
      text={__('No products match this selection.')}
    >
      <ButtonLink href={url('')}>{__('Continue shopping')}</ButtonLink>
    </EmptyState>
  );
}
