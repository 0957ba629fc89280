import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { FormField } from '#components/ui/FormField';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type Profile from '#modules/Customer/Block/Form/Profile';
import NewPassword from './new-password';
import ProfileFields from './profile-fields';

const Fields = themed(ProfileFields);
const Password = themed(NewPassword);

export default function Edit({ form, fields, passwordLength, block }: PropsOf<Profile>): ReactNode {
  return (
    <form className="fieldset max-w-xl" method="post" action={url('customer/account/editPost')}>
      <Fields form={form} fields={fields} />
      {block.children()}
      <h2 className="mt-4 border-t pt-8 font-display text-2xl">{__('Password')}</h2>
      <FormField
        form={form}
        name="current_password"
        type="password"
        label={__('Current password')}
        note={__('Needed only to change your email address or your password.')}
        autoComplete="current-password"
      />
      <Password form={form} label={__('New password')} length={passwordLength} />
      <Button type="submit" className="sm:justify-self-start">
        {__('Save')}
      </Button>
    </form>
  );
}
