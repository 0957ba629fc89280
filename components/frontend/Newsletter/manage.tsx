import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Subscription from '#modules/Newsletter/Block/Subscription';

export default function Manage({ email, status }: PropsOf<Subscription>): ReactNode {
  const texts: Record<string, string> = {
    subscribed: __('Our newsletter goes to %1.', email),
    pending: __('To start your subscription, follow the link that we sent to %1.', email),
    unsubscribed: __('You do not get our newsletter.'),
  };
  return (
    <form method="post" action={url('newsletter/manage/save')} className="panel-card grid max-w-xl gap-5">
      <p className="wrap-anywhere">{texts[status]}</p>
      <div className="flex flex-wrap gap-3">
        {status !== 'subscribed' && (
          <Button type="submit" name="is_subscribed" value="1">
            {status === 'pending' ? __('Send the link again') : __('Subscribe')}
          </Button>
        )}
        {status !== 'unsubscribed' && (
          <Button type="submit" name="is_subscribed" value="0" variant="secondary">
            {__('Unsubscribe')}
          </Button>
        )}
      </div>
    </form>
  );
}
