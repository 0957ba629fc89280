import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Purchases from '#modules/Downloadable/Block/Purchases';

export default function DownloadList({ downloads }: Pick<PropsOf<Purchases>, 'downloads'>): ReactNode {
  if (downloads.length === 0) {
    return (
      <EmptyState
        icon="icon-bag"
        title={__('No downloads yet')}
        text={__('Files that you buy will be kept here.')}
      />
    );
  }
  return (
    <ul className="downloadable-products max-w-4xl divide-y divide-line border-y border-line text-start">
      {downloads.map(({ id, title, productName, orderNumber, statusText, url }) => (
        <li key={id} className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3 py-4">
          <div className="min-w-0">
            <p className="font-medium">{__('%1: %2', productName, title)}</p>
            <p className="text-sm text-muted">
              {__('Order %1', orderNumber)} · {statusText}
            </p>
          </div>
          {url && (
            <ButtonLink
              href={url}
              variant="secondary"
              className="small"
              rel="nofollow noreferrer"
              aria-label={__('Download %1', title)}
            >
              {__('Download')}
            </ButtonLink>
          )}
        </li>
      ))}
    </ul>
  );
}
