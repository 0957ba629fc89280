import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Dashboard from '#modules/Customer/Block/Account/Dashboard';

export default function Info({ name, email, block }: PropsOf<Dashboard>): ReactNode {
  return (
    <section className="panel-card flex flex-wrap items-center justify-between gap-4">
      <div className="min-w-0 wrap-anywhere">
        <h2 className="font-display text-2xl">{name}</h2>
        <p className="text-muted">
          <bdi>{email}</bdi>
        </p>
        {block.children()}
      </div>
      <ButtonLink variant="secondary" className="small" href={url('customer/account/edit')}>
        {__('Edit details')}
      </ButtonLink>
    </section>
  );
}
