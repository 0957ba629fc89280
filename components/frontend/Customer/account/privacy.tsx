import type { ReactNode } from 'react';
import { Button, ButtonLink } from '#components/ui/Button';
import { FormField } from '#components/ui/FormField';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Plain from '#modules/Customer/Block/Form/Plain';

export default function Privacy({ form }: PropsOf<Plain>): ReactNode {
  return (
    <div className="max-w-xl">
      <section className="grid justify-items-start gap-4">
        <h2 className="font-display text-2xl">{__('Download your data')}</h2>
        <p className="text-muted">{__('Get your details, addresses and orders as one JSON file.')}</p>
        <ButtonLink variant="secondary" href={url('customer/privacy/export')}>
          {__('Download')}
        </ButtonLink>
      </section>
      <form
        className="mt-10 grid gap-4 border-t pt-10"
        method="post"
        action={url('customer/account/endSessions')}
      >
        <h2 className="font-display text-2xl">{__('Other devices')}</h2>
        <p className="text-muted">
          {__('Use this if you have stayed signed in on a computer that is not yours.')}
        </p>
        <Button type="submit" variant="secondary" className="justify-self-start">
          {__('Sign out everywhere else')}
        </Button>
      </form>
      <form className="mt-10 grid gap-4 border-t pt-10" method="post" action={url('customer/privacy/delete')}>
        <h2 className="font-display text-2xl">{__('Delete your account')}</h2>
        <p className="text-muted">
          {__(
            'Your details, addresses and cart are erased for good. We keep past orders for our bookkeeping.',
          )}
        </p>
        <FormField
          form={form}
          name="current_password"
          type="password"
          label={__('Current password')}
          autoComplete="current-password"
          required
        />
        <Button type="submit" variant="secondary" className="justify-self-start text-error">
          {__('Delete my account')}
        </Button>
      </form>
    </div>
  );
}
