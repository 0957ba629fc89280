import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type Purchases from '#modules/Downloadable/Block/Purchases';
import DownloadList from '../customer/products/list';

const List = themed(DownloadList);

export default function OrderDownloads({ downloads }: PropsOf<Purchases>): ReactNode {
  if (downloads.length === 0) return null;
  return (
    <section className="account-section text-start">
      <h2 className="mb-4">{__('Your downloads')}</h2>
      <List downloads={downloads} />
    </section>
  );
}
