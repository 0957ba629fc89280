import type { ReactNode } from 'react';
import { Button, ButtonLink } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { Field } from '#components/ui/Field';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Step from '#modules/Newsletter/Block/Step';
import type { StepData } from '#modules/Newsletter/Block/Step';

function Next({ step, email, error }: StepData): ReactNode {
  if (step === 'refused') {
    return (
      <form
        method="post"
        action={url('newsletter/subscriber/new')}
        className="fieldset w-80 max-w-full text-start"
      >
        <Field
          name="email"
          type="email"
          label={__('Email')}
          defaultValue={email}
          error={error}
          autoFocus
          required
        />
        <Button type="submit">{__('Subscribe')}</Button>
      </form>
    );
  }
  if (step === 'confirm' || step === 'unsubscribe') {
    return (
      <form method="post">
        <Button type="submit">{step === 'confirm' ? __('Confirm subscription') : __('Unsubscribe')}</Button>
      </form>
    );
  }
  return <ButtonLink href={url('')}>{__('Continue shopping')}</ButtonLink>;
}

export default function NewsletterStep(data: PropsOf<Step>): ReactNode {
  const { step, email } = data;
  const [icon, title, text] = (
    {
      refused: ['icon-info', __('Join our newsletter'), undefined],
      requested: [
        'icon-check',
        __('Check your inbox'),
        __('Unless %1 is subscribed already, a link to confirm is on its way.', email),
      ],
      confirm: ['icon-info', __('One more step'), __('Shall we send our newsletter to %1?', email)],
      confirmed: ['icon-check', __('You are subscribed'), __('Our newsletter will go to %1.', email)],
      unsubscribe: ['icon-info', __('Leave our newsletter'), __('Shall we stop sending it to %1?', email)],
      unsubscribed: [
        'icon-check',
        __('You have unsubscribed'),
        __('We will send no more newsletters to %1.', email),
      ],
      bad_link: [
        'icon-compass',
        __('This link no longer works'),
        __('It may be incomplete, or have expired.'),
      ],
    } as const
  )[step];
  return (
    <EmptyState icon={icon} title={title} text={text} heading="h1">
      <Next {...data} />
    </EmptyState>
  );
}
