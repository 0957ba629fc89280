import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';

export default function Subscribe(): ReactNode {
  return (
    <form
      method="post"
      action={url('newsletter/subscriber/new')}
      className="newsletter grid w-full content-start gap-3 sm:w-80"
    >
      <label className="eyebrow" htmlFor="newsletter">
        {__('Join our newsletter')}
      </label>
      <div className="flex gap-2">
        <input
          id="newsletter"
          type="email"
          name="email"
          className="input-text min-w-0"
          placeholder={__('name@example.com')}
          autoComplete="email"
          maxLength={254}
          required
        />
        <Button type="submit" className="shrink-0 px-5">
          {__('Subscribe')}
        </Button>
      </div>
      <p className="text-muted">{__('You can unsubscribe at any time.')}</p>
    </form>
  );
}
