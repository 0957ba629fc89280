import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Plain from '#modules/Customer/Block/Form/Plain';

export default function NewCustomer({ referer }: PropsOf<Plain>): ReactNode {
  return (
    <section className="mt-8 grid gap-4 border-t pt-8 text-center">
      <p className="text-muted">{__('New here? Check out faster and follow your orders.')}</p>
      <ButtonLink variant="secondary" href={url('customer/account/create', { _query: { referer } })}>
        {__('Create an account')}
      </ButtonLink>
    </section>
  );
}
