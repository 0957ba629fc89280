import { Fragment, type ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type NewKeys from '#modules/Integration/Block/NewKeys';

export default function Keys({ name = '', keys }: PropsOf<NewKeys>): ReactNode {
  if (!keys) return null;
  const rows = [
    [__('Consumer key'), keys.consumerKey],
    [__('Consumer secret'), keys.consumerSecret],
    [__('Access token'), keys.accessToken],
    [__('Access token secret'), keys.accessTokenSecret],
  ];
  return (
    <section className="admin-card mx-auto mb-4 w-full max-w-4xl">
      <h2 className="admin-card-title">{__('Keys of %1', name)}</h2>
      <p className="mb-4 text-muted">{__('Copy them now. They are not shown again.')}</p>
      <dl className="admin-details">
        {rows.map(([label, value]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd className="font-mono break-all select-all">{value}</dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}
